export { ReportsModule } from './module';
export { EventReader } from './src/counting/event-reader';
export { type AoEvent, aoEventsOf } from './src/rules/ao-events';
