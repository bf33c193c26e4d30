/** A failure whose message is a sentence for the person at the terminal, shown without a stack trace. */
export class ClearError extends Error {}

/**
 * A rule's own way of saying no, whether a page, a command or a job asked. Its message, if any, is for the user.
 * Thrown inside a write, it undoes that write.
 */
export abstract class DomainError extends Error {}

export class NotFound extends DomainError {}

/** The step can't be taken as things stand. */
export class Refusal extends DomainError {}

/** What was given can't be used, and there is no form to show that on. */
export class Unusable extends DomainError {}

export class TooOften extends DomainError {}

/** For a controller: ends the request with this status. The message is shown to the user. */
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
