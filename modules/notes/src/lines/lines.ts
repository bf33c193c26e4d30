import { type Actor, Database, formatDate, InvalidInput, type IsoDate } from '#core';
import { injectable } from '#mvc';
import { fitsInNote } from '../notes/note';
import { NoteWriter } from '../notes/note-writer';
import { Notes } from '../notes/notes';

export interface Line {
  readonly dates: readonly IsoDate[];
  readonly text: string;
}

/** Puts one line into the notes of many days, all or none. */
@injectable()
export class Lines {
  constructor(
    private readonly database: Database,
    private readonly notes: Notes,
    private readonly writer: NoteWriter,
  ) {}

  /** Passes over a day that has the line already. */
  add(
    actor: Actor,
    { dates, text }: Line,
    atTop: boolean,
  ): Promise<Record<'created' | 'updated', IsoDate[]>> {
    return this.database.write(actor, async () => {
      const [created, updated]: [IsoDate[], IsoDate[]] = [[], []];
      for (const date of dates) {
        const note = await this.notes.of({ kind: 'day', date });
        if (note.content.split('\n').includes(text)) continue;
        const content = (atTop ? [text, note.content] : [note.content, text]).filter(Boolean).join('\n');
        if (!fitsInNote(content)) {
          throw new InvalidInput({
            dates: `The note for ${formatDate(date)} has no room for this line. Shorten it, or leave that day out`,
          });
        }
        await this.writer.save(actor, note, content, note.version);
        (note.content === '' ? created : updated).push(date);
      }
      return { created, updated };
    });
  }

  /** Leaves whatever else has been written since. Returns how many notes still had the line. */
  remove(actor: Actor, { dates, text }: Line): Promise<number> {
    return this.database.write(actor, async () => {
      let removed = 0;
      for (const date of dates) {
        const note = await this.notes.of({ kind: 'day', date });
        const lines = note.content.split('\n');
        if (!lines.includes(text)) continue;
        const content = lines.toSpliced(lines.indexOf(text), 1).join('\n').trim();
        await this.writer.save(actor, note, content, note.version);
        removed++;
      }
      return removed;
    });
  }
}
