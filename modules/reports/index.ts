export { ReportsModule } from './module';
