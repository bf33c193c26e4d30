import { ClearError } from '#mvc';

export const MIN_SECRET_LENGTH = 32;

/** Why a value can't be stored or read now. Its message holds no secret, and is fit to show. */
export class KeyProblem extends ClearError {}

/** Where the secrets that keys are made from are kept. It is asked at each use, so a rotation needs no restart. */
export abstract class KeySource {
  /** How messages speak of it. */
  abstract readonly name: string;

  /** Newest first, and none if none has been made yet. */
  abstract read(): Promise<string[]>;

  /** Puts a new secret before the others, and returns them all. A source that others manage has no such method. */
  add?(): Promise<string[]>;
}
