const UNAVAILABLE =
  /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|PROTOCOL_CONNECTION_LOST|SQLITE_(FULL|IOERR|BUSY|READONLY)|ER_(SERVER_SHUTDOWN|CONNECTION_KILLED|CON_COUNT_ERROR|LOCK_WAIT_TIMEOUT|DISK_FULL|RECORD_FILE_FULL))/;

/** The database is away, busy or out of room, which is no fault of the request and may soon pass. */
export function isUnavailable(error: unknown): boolean {
  return UNAVAILABLE.test(codeOf(error)) || (error as { fatal?: unknown } | undefined)?.fatal === true;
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

function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}
