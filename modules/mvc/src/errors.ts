/** A failure whose message is a sentence for the person at the terminal, shown without a stack trace. */
export class ClearError extends Error {}

/** Ends a request with this status. The message is shown to the user. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message = '',
  ) {
    super(message);
  }
}

/** Thrown by an action that refuses this user this record. */
export class AccessDenied extends HttpError {
  constructor() {
    super(403);
  }
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}
