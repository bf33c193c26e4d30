import type { Holiday } from '../calendar/entities';
import type { Judge } from '../people/entities';
import type {
  CancellationReason,
  Credential,
  EventType,
  Hat,
  JudgeKind,
  LocationType,
} from '../records/entities';

export type Seed<T> = (Partial<T> & { name: string })[];

const CHAMBERS = { kind: 'other', personRule: 'required', mayRequest: true, worksInChambers: true } as const;
const OFFICER = { kind: 'other', personRule: 'required', mayRequest: true } as const;
const OUTSIDE = { kind: 'other', personRule: 'optional' } as const;

export const HATS: Seed<Hat> = [
  { name: 'staff court interpreter', kind: 'staff interpreter', personRule: 'required' },
  { name: 'Interpreters Office staff', kind: 'office staff', personRule: 'required' },
  { name: 'contract court interpreter', kind: 'contract interpreter', personRule: 'required' },
  { name: 'defense attorney', ...OUTSIDE },
  { name: 'AUSA', ...OUTSIDE },
  { name: 'Courtroom Deputy', ...CHAMBERS },
  { name: 'Law Clerk', ...CHAMBERS },
  { name: 'USPO', ...OFFICER },
  { name: 'Pretrial Services Officer', ...OFFICER },
  { name: 'paralegal', ...OUTSIDE },
  { name: 'staff, US Attorneys Office', ...OUTSIDE },
  { name: 'Pretrial', kind: 'other', personRule: 'none' },
  { name: 'Magistrates', kind: 'other', personRule: 'none' },
  { name: 'Judge', kind: 'judge', personRule: 'required' },
];

export const CREDENTIALS: Seed<Credential> = [
  { name: 'AOUSC-certified', abbreviation: 'AO', interpreterClass: 'certified' },
  { name: 'Professionally Qualified', abbreviation: 'PQ', interpreterClass: 'professionally qualified' },
  { name: 'Language-skilled', abbreviation: 'LS', interpreterClass: 'language skilled' },
];

export const JUDGE_KINDS: Seed<JudgeKind> = [
  { name: 'USDJ', weight: 0 },
  { name: 'USMJ', weight: 5 },
  { name: 'USBJ', weight: 10 },
];

export const GENERIC_JUDGES: Partial<Judge>[] = [
  { genericName: 'duty magistrate', weight: 0 },
  { genericName: '(not applicable)', weight: 10 },
  { genericName: '(unknown)', weight: 10 },
];

export const CANCELLATION_REASONS: Seed<CancellationReason> = [
  { name: 'defendant not produced' },
  { name: 'no interpreter needed' },
  { name: 'belatedly adjourned' },
  { name: 'party did not appear' },
  { name: 'force majeure' },
  { name: 'reason unknown' },
  { name: 'other', weight: 10 },
];

export const LOCATION_TYPES: Seed<LocationType> = [
  { name: 'courtroom', placement: 'inside', isCourtroom: true },
  { name: 'jail', placement: 'building', holdsCourtrooms: true },
  { name: 'holding cell', placement: 'inside' },
  { name: 'US Probation office', placement: 'either' },
  { name: 'Pretrial Services office', placement: 'either' },
  { name: 'interpreters office', placement: 'inside' },
  { name: 'courthouse', placement: 'building', holdsCourtrooms: true },
  { name: 'public area', placement: 'either' },
];

const IN_COURT = { category: 'in', requestedBy: ['Courtroom Deputy', 'Law Clerk'] } as const;

export const EVENT_TYPES: Seed<EventType & { requestedBy: readonly string[] }> = [
  { name: 'arraignment', usualMinutes: 30, ...IN_COURT },
  { name: 'bail hearing', usualMinutes: 45, ...IN_COURT },
  { name: 'conference', usualMinutes: 30, ...IN_COURT },
  { name: 'detention hearing', usualMinutes: 45, ...IN_COURT },
  { name: 'evidentiary hearing', usualMinutes: 180, teamSize: 2, ...IN_COURT },
  { name: 'initial appearance', usualMinutes: 30, ...IN_COURT },
  { name: 'motion hearing', usualMinutes: 60, ...IN_COURT },
  { name: 'plea', usualMinutes: 60, ...IN_COURT },
  { name: 'preliminary hearing', usualMinutes: 45, ...IN_COURT },
  { name: 'presentment', usualMinutes: 30, ...IN_COURT },
  { name: 'sentence', usualMinutes: 60, ...IN_COURT },
  { name: 'suppression hearing', usualMinutes: 180, teamSize: 2, ...IN_COURT },
  { name: 'trial', usualMinutes: 450, teamSize: 2, runsForDays: true, ...IN_COURT },
  { name: 'violation hearing', usualMinutes: 45, ...IN_COURT },
  { name: 'atty/client interview', category: 'out', usualMinutes: 60 },
  { name: 'bond signing', category: 'out', usualMinutes: 30 },
  {
    name: 'pretrial services intake',
    category: 'out',
    usualMinutes: 45,
    requestedBy: ['Pretrial Services Officer'],
  },
  {
    name: 'pretrial supervision interview',
    category: 'out',
    usualMinutes: 30,
    requestedBy: ['Pretrial Services Officer'],
  },
  { name: 'probation PSI interview', category: 'out', usualMinutes: 90, requestedBy: ['USPO'] },
  { name: 'probation supervision interview', category: 'out', usualMinutes: 45, requestedBy: ['USPO'] },
  { name: 'document translation', category: 'other', usualMinutes: 120 },
];

const [MONDAY, TUESDAY, THURSDAY, FRIDAY] = [1, 2, 4, 5];

/** The legal public holidays of 5 U.S.C. § 6103(a), and then, switched off, some that single courts add. */
export const HOLIDAYS: Seed<Holiday> = [
  { name: "New Year's Day", month: 1, day: 1 },
  { name: 'Martin Luther King Day', month: 1, day: 15, weekday: MONDAY, firstYear: 1986 },
  { name: "Presidents' Day", month: 2, day: 15, weekday: MONDAY },
  { name: 'Memorial Day', month: 5, day: 25, weekday: MONDAY },
  { name: 'Juneteenth', month: 6, day: 19, firstYear: 2021 },
  { name: 'Independence Day', month: 7, day: 4 },
  { name: 'Labor Day', month: 9, day: 1, weekday: MONDAY },
  { name: 'Columbus Day', month: 10, day: 8, weekday: MONDAY },
  { name: 'Veterans Day', month: 11, day: 11 },
  { name: 'Thanksgiving', month: 11, day: 22, weekday: THURSDAY },
  { name: 'Christmas', month: 12, day: 25 },
  { name: "Lincoln's Birthday", month: 2, day: 12, active: false },
  { name: 'Election Day', month: 11, day: 2, weekday: TUESDAY, active: false },
  { name: 'Day after Thanksgiving', month: 11, day: 23, weekday: FRIDAY, active: false },
];
