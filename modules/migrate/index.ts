export { MigrateModule } from './module';
