import type { Vocabulary } from './placeholders';

const PEOPLE = {
  name: 'the recipient’s name, or “colleague”',
  firstName: 'their first name',
  sender: 'the name of whoever sends it',
};

export const EVENT_VOCABULARY = {
  words: {
    ...PEOPLE,
    summary: 'date, time, language, type, place (out of court) and case number',
    date: 'the event’s date',
    time: 'its time, or “not set”',
    language: 'its language',
    type: 'its type',
    place: 'its place',
    judge: 'its judge',
    caseNumber: 'its case number',
  },
  passages: {
    details: 'a table of the event’s details',
    changes: 'what has changed since the recipient was last told',
    comments: 'the event’s comments, never the internal ones',
  },
} satisfies Vocabulary;

export const BATCH_VOCABULARY = {
  words: { ...PEOPLE, nextWeek: 'next week’s Monday to Friday' },
  passages: {},
} satisfies Vocabulary;

export const ROSTER_VOCABULARY = {
  words: { ...PEOPLE, title: '“Spanish interpreters”, or the like' },
  passages: { roster: 'each interpreter’s name, languages, e-mail address and mobile phone' },
} satisfies Vocabulary;

export function peopleValues(
  to: { name: string; firstName: string },
  sender: string,
): Record<keyof typeof PEOPLE, string> {
  return { name: to.name || 'colleague', firstName: to.firstName || 'colleague', sender };
}
