import { addDays, datesFrom, type Demo, type DemoSeeder, isWeekend, mondayOf } from '#core';
import { injectable } from '#mvc';
import type { Period } from '../notes/note';
import { NoteWriter } from '../notes/note-writer';

const FOR_A_DAY = [
  '**Staff meeting at 1:00** in the office.\nThe headsets from 11A are charging at the front desk.',
  'Fire drill in the Harbor Annex at 10:30. Allow ten minutes more to get there.',
  'The video link to Riverside Detention Center is down until noon. Use the phone line.',
  'Naturalization ceremony in the lobby: expect a long line at security.',
  'Before five:\n- return the transmitter to 5A\n- confirm tomorrow’s contract interpreters',
];

const FOR_A_WEEK = [
  'Arraignments start at **9:30** all week. Spare batteries are in the second drawer.',
  'Contract interpreters’ invoices are due on Friday.',
  'The north elevators are being serviced. Interpreters with equipment may use the freight elevator.',
];

@injectable()
export class NotesSeeder implements DemoSeeder {
  constructor(private readonly writer: NoteWriter) {}

  async seed({ work, random, now }: Demo): Promise<string> {
    const notes: [Period, string][] = [];
    const start = addDays(mondayOf(now.date), -21);
    for (const date of datesFrom(start, addDays(start, 41))) {
      if (date === now.date || (!isWeekend(date) && random.chance(0.4)))
        notes.push([{ kind: 'day', date }, random.pick(FOR_A_DAY)]);
      if (date === mondayOf(date)) notes.push([{ kind: 'week', date }, random.pick(FOR_A_WEEK)]);
    }
    for (const [period, content] of notes) await this.writer.save(work.actor, period, content, 0);
    return `${notes.length} notes for days and weeks`;
  }
}
