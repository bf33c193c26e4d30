export { StaffingModule } from './module';
