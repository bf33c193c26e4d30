import { type Actor, Database, StaleVersion } from '#core';
import { injectable } from '#mvc';
import { Note, type Period, searchWords } from './note';
import { Notes } from './notes';

@injectable()
export class NoteWriter {
  constructor(
    private readonly database: Database,
    private readonly notes: Notes,
  ) {}

  /** Empty content deletes the note. Content that is already there is no conflict, whatever its version. */
  save(actor: Actor, { kind, date }: Period, content: string, version: number): Promise<void> {
    return this.database.write(actor, async (work) => {
      const before = await this.notes.of({ kind, date });
      if (before.content === content) return;
      if (before.version !== version) throw new StaleVersion();

      const contentKey = searchWords(content).join(' ');
      const values = { kind, date, content, contentKey, updatedAt: work.now, updatedBy: actor.userId };
      if (before.row) await work.update(Note, before.row, values);
      await work.record({
        subject: 'note',
        subjectId: before.row?.id ?? (await work.insert(Note, values)),
        subjectVersion: version + 1,
        action: content === '' ? 'deleted' : before.content === '' ? 'written' : 'edited',
        changes: { [before.title]: [before.content, content] },
      });
    });
  }
}
