import { type Changes, changesBetween, type Description, type MailBlock } from '#core';
import { type Briefing, type Knowledge, sharedFacts, type StoredEvent } from '#scheduling';
import type { EVENT_VOCABULARY, peopleValues } from '../wording/vocabularies';
import type { Kind } from './kinds';

type Word = Exclude<keyof typeof EVENT_VOCABULARY.words, keyof ReturnType<typeof peopleValues>>;

export interface Particulars {
  readonly values: Readonly<Record<Word, string>>;
  readonly passages: Readonly<Record<keyof typeof EVENT_VOCABULARY.passages, MailBlock>>;
  readonly hasChanges: boolean;
}

/** What one letter says of the event, which depends on what its recipient was told before. */
export function particularsOf(
  kind: Kind,
  stored: StoredEvent,
  briefings: readonly Briefing[],
  personIds: readonly number[],
): Particulars {
  const told = briefings.find(({ interpreterId }) => personIds.includes(interpreterId ?? 0))?.knowledge;
  const past = briefings.find(({ interpreterId }) => interpreterId === null)?.knowledge;
  const current = sharedFacts(stored);
  // A cancellation names the day and hour that stand in the recipient's diary, even if the event has moved since.
  const facts = kind === 'cancellation' && told?.booked ? told.facts : current;
  const changes = {
    ...revival(told, stored, personIds),
    ...changesBetween((told ?? past)?.facts ?? current, current),
  };
  const hasChanges = Object.keys(changes).length > 0;
  const { Comments, ...details } = facts;
  return {
    values: wordsFrom(facts, stored),
    passages: {
      details: { facts: details },
      changes: hasChanges ? { changes } : '',
      comments: stored.event.comments,
    },
    hasChanges,
  };
}

function revival(
  told: Knowledge | undefined,
  { event, row }: StoredEvent,
  personIds: readonly number[],
): Changes {
  const isOn = !event.cancellation && !row.deletedAt && personIds.some((id) => event.has(id));
  return told && !told.booked && isOn ? { 'Your assignment': ['cancelled', 'on again'] } : {};
}

function wordsFrom(facts: Description, { event }: StoredEvent): Particulars['values'] {
  const fact = (label: string): string => [facts[label] ?? ''].flat().join('; ');
  const hasTime = /\d/.test(fact('Time'));
  const summary = [
    hasTime ? `${fact('Date')} at ${fact('Time')}` : fact('Date'),
    `${fact('Language')} ${fact('Type')}`,
    event.type.category === 'in' ? '' : fact('Place'),
    fact('Case number'),
  ];
  return {
    summary: summary.filter(Boolean).join(', '),
    date: fact('Date'),
    time: fact('Time'),
    language: fact('Language'),
    type: fact('Type'),
    place: fact('Place'),
    judge: fact('Judge'),
    caseNumber: fact('Case number'),
  };
}
