export { AdminModule } from './module';
export { type EventChange, eventChanged } from './src/events/event-changed';
export type { EventDetails } from './src/events/event-details';
export { EventRecords, type StoredEvent } from './src/events/event-records';
export { EventWriter } from './src/events/event-writer';
export { Staffing } from './src/staffing/staffing';
