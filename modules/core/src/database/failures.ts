import { ClearError, messageOf } from '#mvc';

const UNAVAILABLE =
  /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|PROTOCOL_CONNECTION_LOST|SQLITE_(FULL|IOERR|BUSY|READONLY|CANTOPEN|CORRUPT|NOTADB|NOMEM)|ER_(SERVER_SHUTDOWN|CONNECTION_KILLED|CON_COUNT_ERROR|LOCK_WAIT_TIMEOUT|DISK_FULL|RECORD_FILE_FULL|OPTION_PREVENTS_STATEMENT|ERROR_DURING_COMMIT|ERROR_ON_WRITE))/;

/** The database has not answered in time, or has given up a transaction. */
export class Unavailable extends Error {}

/** The database is away, busy or out of room, which is no fault of the request and may soon pass. */
export function isUnavailable(error: unknown): boolean {
  return (
    error instanceof Unavailable ||
    UNAVAILABLE.test(codeOf(error)) ||
    (error as { fatal?: unknown } | undefined)?.fatal === true
  );
}

/** Short enough that a monitor with the usual five seconds of patience gets our answer. */
const ANSWER_MS = 4000;

/** For what a database that works answers at once. One that is frozen keeps its connections open and says nothing. */
export function promptly<T>(answer: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // If it was this process that stood still, the answer is waiting, and is read before an immediate runs.
    const giveUp = (): unknown =>
      setImmediate(() => reject(new Unavailable('The database did not answer in time.')));
    const timer = setTimeout(giveUp, ANSWER_MS);
    void answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Our own writes take turns, so only another client of the database can cause one. */
export async function retryingDeadlocks<T>(transact: () => Promise<T>, triesLeft = 3): Promise<T> {
  try {
    return await transact();
  } catch (error) {
    if (codeOf(error) !== 'ER_LOCK_DEADLOCK' || triesLeft === 1) throw error;
    return retryingDeadlocks(transact, triesLeft - 1);
  }
}

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}

export function isDamaged(error: unknown): boolean {
  return [error, (error as Error | undefined)?.cause].some((each) =>
    /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(each)),
  );
}

/** SQLite reports a quota or a limit on a file's size as a failed write. */
export function isOutOfRoom(error: unknown): boolean {
  return /^(SQLITE_(FULL|IOERR_WRITE)|ER_(DISK_FULL|RECORD_FILE_FULL))/.test(codeOf(error));
}

/** For whoever runs the server. */
export function reasonOf(error: unknown): string {
  if (!isDamaged(error) || error instanceof ClearError) return messageOf(error);
  return `the database file is damaged (${messageOf(error)}). Stop the server, and put a backup in its place with db:restore --replace`;
}
