export { NotesModule } from './module';
