import { type Form, InvalidInput } from '../forms/form';

/** A rate limit's refusal, shown on a field like any other. */
export class TooManyTries extends InvalidInput {}

/** As `form.absorb()`, with the status that a rate limit calls for. */
export function absorbRefusal(form: Form, error: unknown): number {
  const status = form.absorb(error);
  return error instanceof TooManyTries ? 429 : status;
}
