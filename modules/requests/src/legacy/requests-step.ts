import { z } from 'zod';
import { type LegacyImport, type LegacyStep, type OldRow, orInstead, type PastEntry } from '#core';
import { injectable } from '#mvc';
import {
  type DefendantName,
  formatDefendantName,
  hatsOfPeople,
  keysOfName,
  parseDefendantName,
  positions,
  proceedingIn,
  unknown,
} from '#scheduling';
import { InterpreterRequest, RequestDefendant, RequestNewName } from '../records/entities';

const extraData = z.object({ defendants: z.array(z.string()).default([]) }).strict();

/** Brings the predecessor's requests over, under their own ids. */
@injectable()
export class RequestsStep implements LegacyStep {
  async run(legacy: LegacyImport): Promise<void> {
    const extraNames = await this.requests(legacy);

    const nextPosition = positions();
    await legacy.copy('defendants_requests', RequestDefendant, (row) => {
      const requestId = row.link('request_id', 'requests');
      const defendantId = row.link('defendant_id', 'defendant_names');
      if (!requestId || !defendantId) return row.leaveOut('its request or defendant is gone');
      return { requestId, defendantId, position: nextPosition(requestId) };
    });
    await legacy.work.insertAll(
      RequestNewName,
      extraNames.map((name) => ({ ...name, ...keysOfName(name), position: nextPosition(name.requestId) })),
    );
    await legacy.work.manager.query(
      'UPDATE events SET submitted_online = 1 WHERE id IN (SELECT event_id FROM requests)',
    );
  }

  /** Returns the names that were not on file. */
  private async requests(legacy: LegacyImport): Promise<(DefendantName & { requestId: number })[]> {
    const hatOf = await hatsOfPeople(legacy);
    const extraNames: (DefendantName & { requestId: number })[] = [];
    const history: PastEntry[] = [];

    await legacy.copy('requests', InterpreterRequest, async (row) => {
      const submitterId = row.link('submitter_id', 'people') ?? (await unknown(row, legacy, 'person'));
      const eventId = row.link('event_id', 'events');
      const state = stateIn(row, eventId);
      const createdAt = orInstead(row, 'created', row.stamp('created'), legacy.work.now);
      const modified = row.stamp('modified') ?? createdAt;
      if (state === 'cancelled' || modified > createdAt) {
        const action = state === 'cancelled' ? 'cancelled' : 'last changed';
        const userId = row.link('modified_by_id', 'users');
        history.push({ subject: 'request', subjectId: row.id, action, recordedAt: modified, userId });
      }

      const names = extraNamesIn(row);
      extraNames.push(...names.map((name) => ({ ...name, requestId: row.id })));
      if (eventId && names.length > 0) {
        const notes = [`Also named in the request: ${names.map(formatDefendantName).join('; ')}`];
        history.push({
          subject: 'event',
          subjectId: eventId,
          action: 'imported',
          notes,
          recordedAt: legacy.work.now,
          userId: null,
        });
      }
      return {
        ...(await proceedingIn(row, legacy)),
        time: orInstead(row, 'time', row.time('time'), '00:00'),
        submitterId,
        hatId: hatOf.get(submitterId) ?? (await legacy.standIn('hat')),
        createdAt,
        state,
        eventId,
      };
    });
    await legacy.addHistory(history);
    return extraNames;
  }
}

/** One that left the queue and has no event shows as deleted from the schedule, as it did before. */
function stateIn(row: OldRow, eventId: number | null): InterpreterRequest['state'] {
  if (row.flag('cancelled')) return 'cancelled';
  return row.flag('pending') && !eventId ? 'pending' : 'scheduled';
}

function extraNamesIn(row: OldRow): DefendantName[] {
  const json = row.raw('extra_json_data');
  if (['', '[]', 'null'].includes(json)) return [];
  let typed: string[] = [];
  try {
    typed = extraData.parse(JSON.parse(json)).defendants;
  } catch {
    row.note(`extra_json_data is not a list of names: ${json}`);
  }
  return [...new Set(typed)].flatMap((text) => {
    const parsed = parseDefendantName(text);
    if ('value' in parsed) return parsed.value;
    row.note(`the extra defendant "${text}" is not a name`);
    return [];
  });
}
