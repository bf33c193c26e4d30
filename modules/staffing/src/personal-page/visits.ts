import { type Actor, type ListedInterpreter, RateLimiter } from '#core';
import { type DispatchError, injectable, NotFound, type Request, type Result, TooOften, view } from '#mvc';
import { PersonalLinks } from './personal-links';

/** An interpreter on their own page. It is also the subject of the slot `personal-page.sections`. */
export interface Visit {
  readonly interpreter: ListedInterpreter;
  readonly token: string;
  /** Never a user, even in a browser where one is signed in. */
  readonly actor: Actor;
}

/** Whoever holds it is not told whether it ever worked. */
class DeadPersonalLink extends NotFound {}

/** An answer may mail the office, so a leaked link must not be able to give any number of them. */
export const ANSWER_LIMIT = { hits: 120, minutes: 15 };

/**
 * Every action under `/my/:token` begins with `open()`. Such a route has the permission `personal-page:use`, and its
 * forms carry `h.publicCsrfField()`.
 */
@injectable()
export class Visits {
  constructor(
    private readonly links: PersonalLinks,
    private readonly limiter: RateLimiter,
  ) {}

  async open({ params: { token = '' }, method, ip }: Request): Promise<Visit> {
    const interpreter = await this.links.holderOf(token);
    if (!interpreter) throw new DeadPersonalLink();
    const limit = { name: `personal page ${interpreter.id}`, ...ANSWER_LIMIT };
    if (method !== 'GET' && !(await this.limiter.take([limit])))
      throw new TooOften(`Nothing was saved. Wait ${limit.minutes} minutes, or call the office.`);
    const actor = { userId: null, address: ip.slice(0, 60), name: `${interpreter.name} (personal link)` };
    return { interpreter, token, actor };
  }

  onError({ error }: DispatchError): Result | undefined {
    return error instanceof DeadPersonalLink
      ? view({}, { template: 'personal-page/dead-link', status: 404 })
      : undefined;
  }
}
