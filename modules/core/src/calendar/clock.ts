import { injectable } from '#mvc';

/** The one source of the present time. */
export abstract class Clock {
  abstract now(): Date;
}

@injectable()
export class SystemClock extends Clock {
  now(): Date {
    return new Date();
  }
}
