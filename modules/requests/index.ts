export { RequestsModule } from './module';
