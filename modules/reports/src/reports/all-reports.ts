import type { Report } from '../counting/report';
import { aoQuarterly } from './ao';
import { belatedCancellations, belatedRequests } from './belated';
import { hoursByInterpreter, hoursByLanguage } from './hours';
import { nonStaffLanguages } from './non-staff-languages';
import { usageByInterpreter, usageByLanguage } from './usage';

export const REPORTS: readonly Report[] = [
  aoQuarterly,
  nonStaffLanguages,
  usageByLanguage,
  usageByInterpreter,
  hoursByLanguage,
  hoursByInterpreter,
  belatedRequests,
  belatedCancellations,
];
