import { type LegacyImport, type LegacyStep, NO_DATE, orInstead, type PastEntry } from '#core';
import { injectable } from '#mvc';
import { MAX_NOTE_LENGTH, Note, type Period, periodOf, searchWords } from '../notes/note';

/** Brings the predecessor's messages of the day and of the week over. */
@injectable()
export class NotesStep implements LegacyStep {
  async run(legacy: LegacyImport): Promise<void> {
    await this.copy(legacy, 'day', 'motd', 'date');
    await this.copy(legacy, 'week', 'motw', 'week_of');
  }

  private async copy(
    legacy: LegacyImport,
    kind: Period['kind'],
    table: string,
    column: string,
  ): Promise<void> {
    const { work } = legacy;
    const byDate = new Map<string, { id: number; content: string }>();
    const joined = new Set<{ id: number; content: string }>();
    const history: PastEntry[] = [];
    let lastId = (await work.manager.maximum(Note, 'id')) ?? 0;

    await legacy.copy(table, Note, (row) => {
      const given = orInstead(row, column, row.date(column), NO_DATE);
      const { date } = periodOf(kind, given);
      if (date !== given) row.note(`${given} is not a Monday, so the note goes by ${date}`);
      const content = row.decoded('content', MAX_NOTE_LENGTH);
      const earlier = byDate.get(date);
      if (earlier) {
        row.note(`${date} has a note already, to which this one is added`);
        earlier.content += `\n\n${content}`;
        joined.add(earlier);
        return row.mergeInto();
      }

      const id = ++lastId;
      byDate.set(date, { id, content });
      const recordedAt = orInstead(row, 'created', row.stamp('created'), work.now);
      const userId = row.link('created_by_id', 'users');
      history.push({ subject: 'note', subjectId: id, action: 'written', recordedAt, userId });
      const updatedBy = row.link('modified_by_id', 'users') ?? userId;
      return {
        id,
        kind,
        date,
        ...withKey(content),
        updatedAt: row.stamp('modified') ?? recordedAt,
        updatedBy,
      };
    });
    for (const { id, content } of joined) await work.updateWhere(Note, { id }, withKey(content));
    await legacy.addHistory(history);
  }
}

function withKey(content: string): Pick<Note, 'content' | 'contentKey'> {
  return { content, contentKey: searchWords(content).join(' ') };
}
