export { AdminModule } from './module';
export { CandidateAdvice } from './src/assignments/candidate-advice';
export { AvailabilityInquiry } from './src/correspondence/batch/availability-inquiry';
export { MailOffers } from './src/correspondence/event/mail-offers';
export { Notices } from './src/correspondence/event/notices';
export * from './src/correspondence/sending/enclosures';
export { DefendantsController } from './src/defendants/defendants-controller';
export { searchFormOf } from './src/search/former-query';
export { lastSearch } from './src/search/last-search';
