export { ReportsModule } from './module';
export type { Caution, Detail, Dimension, Entry, Figure, Report } from './src/counting/report';
export type { AddedColumns } from './src/extensions/added-columns';
export { addedColumns, addedReports, type ReportSource } from './src/extensions/report-shelf';
export { readPeriod } from './src/periods/period-form';
export { JUDGE } from './src/reports/columns';
export { type AoEvent, aoEventsOf } from './src/rules/ao-events';
export type { When } from './src/rules/business-days';
export { durationOf } from './src/rules/duration';
