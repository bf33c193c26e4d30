export { VaultModule } from './module';
