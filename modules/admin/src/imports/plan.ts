import { createHash } from 'node:crypto';
import { type Location, Lookup, pauser, placesOf, type UnitOfWork } from '#core';
import type { Records } from '../records/records';
import type { Book, Details } from './kinds';
import type { Outcome } from './outcomes';
import type { Reading } from './reading';
import { cellsOf } from './rows/cells';
import { type Draft, RowChecker } from './rows/row-checker';
import { UnsavedPeers } from './rows/unsaved-peers';

/** It may throw, to stop the work. */
export type OnProgress = (step: 'Checking' | 'Saving', done: number, total: number) => void;

/** All that a file would do, worked out without writing. */
export interface Plan {
  readonly reading: Reading;
  readonly outcomes: readonly Outcome[];
  /** Shows that an import is about to do just what its preview showed. */
  readonly digest: string;
  readonly book: Book;
  readonly drafts: readonly Draft[];
}

const BATCH_SIZE = 500;

export async function planOf(
  records: Records,
  reading: Reading,
  fileName: string,
  onProgress: OnProgress,
): Promise<Plan> {
  const { kind, rows, mapping } = reading;
  const { context } = await records.open(kind.records);
  const peers = new UnsavedPeers(kind, context);
  let book = await records.open(kind.records, { peers });
  const checker = new RowChecker(book, peers, reading, fileName);
  await checker.prepare();

  const [outcomes, hash, pause] = [new Array<Outcome>(), createHash('sha256'), pauser()];
  const checkAll = async (some: typeof rows): Promise<void> => {
    for (const row of some) {
      const outcome = await checker.check(row);
      hash.update(JSON.stringify(outcome));
      onProgress('Checking', outcomes.push(outcome), rows.length);
      await pause();
    }
  };
  // Buildings go first, wherever they stand in the file.
  const rooms = new Set(
    mapping.includes('parentId') ? rows.filter((row) => cellsOf(row, mapping).parentId) : [],
  );
  await checkAll(rows.filter((row) => !rooms.has(row)));
  if (rooms.size > 0) {
    const places = new Lookup(placesOf(peers.namedRows() as Location[], context.lists.locationTypes));
    checker.reopen((book = await records.open(kind.records, { peers, lists: { ...context.lists, places } })));
    await checkAll([...rooms]);
  }
  outcomes.sort((a, b) => a.row - b.row);
  return { reading, outcomes, digest: hash.digest('base64url'), book, drafts: [...checker.drafts.values()] };
}

/** The records must be as they were when the plan was made. */
export async function carryOut(work: UnitOfWork, plan: Plan, onProgress: OnProgress): Promise<void> {
  const { book, reading, drafts } = plan;
  const ids = new Map<number, number>();
  const isInNewBuilding = ({ details }: Draft): boolean => Number(details.parentId) < 0;
  const storable = (draft: Draft): Details =>
    isInNewBuilding(draft)
      ? { ...draft.details, parentId: ids.get(Number(draft.details.parentId)) }
      : draft.details;

  let done = 0;
  for (const group of [drafts.filter((each) => !isInNewBuilding(each)), drafts.filter(isInNewBuilding)]) {
    for (let start = 0; start < group.length; start += BATCH_SIZE) {
      const batch = group.slice(start, start + BATCH_SIZE);
      const added = batch.filter(({ before }) => !before);
      const newIds = await reading.kind.records.addAll(work, added.map(storable), book.context);
      for (const [index, { id }] of added.entries()) ids.set(id, newIds[index] as number);
      for (const draft of batch.filter(({ before }) => before))
        await book.kind.store(work, book.changeOf(storable(draft), draft.before, draft.changed));
      await work.recordAll(
        batch.map(({ id, before, changes, notes }) =>
          book.entryOn(ids.get(id) ?? id, before, changes, notes),
        ),
      );
      onProgress('Saving', (done += batch.length), drafts.length);
    }
  }
}
