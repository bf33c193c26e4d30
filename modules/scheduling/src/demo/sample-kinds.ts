export interface SampleKind {
  readonly type: string;
  /** How often it occurs, beside the others. */
  readonly weight: number;
  readonly hat: string;
  /** Where it is held, if not in the judge's courtroom. */
  readonly places?: readonly string[];
  readonly isNewArrest?: boolean;
}

const DEPUTY = 'Courtroom Deputy';
const JAIL = 'Riverside Detention Center';

const KINDS: SampleKind[] = [
  { type: 'conference', weight: 40, hat: DEPUTY },
  { type: 'plea', weight: 22, hat: DEPUTY },
  { type: 'sentence', weight: 22, hat: DEPUTY },
  { type: 'arraignment', weight: 12, hat: DEPUTY },
  { type: 'violation hearing', weight: 8, hat: 'Law Clerk' },
  { type: 'bail hearing', weight: 8, hat: DEPUTY },
  { type: 'suppression hearing', weight: 2, hat: 'Law Clerk' },
  { type: 'trial', weight: 2, hat: DEPUTY },
  { type: 'presentment', weight: 20, hat: 'Magistrates', isNewArrest: true },
  {
    type: 'pretrial services intake',
    weight: 14,
    hat: 'Pretrial Services Officer',
    places: ['Cellblock', 'Pretrial Services'],
    isNewArrest: true,
  },
  { type: 'atty/client interview', weight: 22, hat: 'defense attorney', places: ['Cellblock', JAIL] },
  { type: 'probation PSI interview', weight: 14, hat: 'USPO', places: ['Probation', JAIL] },
  { type: 'probation supervision interview', weight: 6, hat: 'USPO', places: ['Probation'] },
  { type: 'document translation', weight: 2, hat: 'USPO', places: ['Interpreters Office'] },
];

/** Each kind as many times as its weight, to pick from. */
export const SAMPLE_KINDS = KINDS.flatMap((kind) => Array<SampleKind>(kind.weight).fill(kind));

export const SAMPLE_COMMENTS = [
  'Defendant is hard of hearing; bring a headset.',
  'Family members will attend.',
  'Counsel asks for ten minutes beforehand.',
  'May start late: follows the calendar call.',
  'Documents to be sight-translated.',
];

export const SAMPLE_ADMIN_COMMENTS = [
  'Moved twice already.',
  'Asked for by phone; written request to follow.',
  'Chambers will confirm the day before.',
];
