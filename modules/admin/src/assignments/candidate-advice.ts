import { injectable } from '#mvc';
import type { Candidate, ScheduledEvent } from '#scheduling';

/**
 * Has the last word on the assign control's list, and leaves it as it is. A module that knows more replaces it by a
 * delegator, and shows what it adds through its own template for `assignments/candidates`.
 */
@injectable()
export class CandidateAdvice {
  about(candidates: readonly Candidate[], _event: ScheduledEvent): Promise<readonly Candidate[]> {
    return Promise.resolve(candidates);
  }
}
