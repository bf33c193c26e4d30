export { FeesModule } from './module';
