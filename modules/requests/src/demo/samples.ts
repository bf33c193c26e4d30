export interface Sample {
  /** Then the next open day, or for a day in the past the one before. */
  readonly inDays: number;
  readonly time: string;
  readonly language: string;
  readonly type: string;
  readonly name: readonly [surnames: string, givenNames: string];
  /** Of its submitter, where that is not the sample clerk. */
  readonly hat?: string;
  readonly comments?: string;
  readonly fate?: 'cancelled' | 'deleted';
  readonly declineReason?: string;
}

const SPANISH = { language: 'Spanish', time: '10:00' };

/** Requests that are on no schedule. */
export const SAMPLES: readonly Sample[] = [
  { ...SPANISH, inDays: -1, type: 'conference', name: ['Olmedo Quiroga', 'Fausto'] },
  { ...SPANISH, inDays: 0, time: '14:30', type: 'plea', name: ['Arriaga Solís', 'Noemí'] },
  {
    inDays: 6,
    time: '11:00',
    language: 'Russian',
    type: 'sentence',
    name: ['Zhuravlev', 'Anton'],
    comments: 'The defendant’s mother will speak, and needs the interpreter too.',
  },
  { ...SPANISH, inDays: 7, type: 'probation PSI interview', hat: 'USPO', name: ['Tejada Brito', 'Ismael'] },
  {
    ...SPANISH,
    inDays: 10,
    type: 'suppression hearing',
    hat: 'Courtroom Deputy',
    name: ['Lugo Paredes', 'Edwin'],
  },
  { ...SPANISH, inDays: 8, type: 'bail hearing', name: ['Cifuentes Mora', 'Dalia'], fate: 'cancelled' },
  { ...SPANISH, inDays: 9, type: 'arraignment', name: ['Berrocal Ureña', 'Tobías'], fate: 'deleted' },
  {
    inDays: 12,
    time: '15:00',
    language: 'French',
    type: 'motion hearing',
    name: ['Delacourt', 'Maëlle'],
    declineReason:
      'This is a civil matter between private parties, who engage their own interpreter. We can send them a list.',
  },
];
