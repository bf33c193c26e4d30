export { RotationModule } from './module';
