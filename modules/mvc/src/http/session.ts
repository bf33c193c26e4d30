import { promisify } from 'node:util';
import type { Request as ExpressRequest } from 'express';
import type {} from 'express-session';
import { waitBrieflyFor } from '../brief-wait';

export class SessionKey<T> {
  /** Carries the type; never set. */
  declare readonly value?: T;

  constructor(readonly name: string) {}
}

/** A typed view of express-session's data. */
export class Session {
  private changed = false;

  constructor(private readonly req: ExpressRequest) {}

  get<T>(key: SessionKey<T>): T | undefined {
    return this.data[key.name] as T | undefined;
  }

  set<T>(key: SessionKey<T>, value: T | undefined): void {
    this.data[key.name] = value;
    this.changed = true;
  }

  take<T>(key: SessionKey<T>): T | undefined {
    const value = this.get(key);
    if (value !== undefined) this.set(key, undefined);
    return value;
  }

  /** Ends this session and starts an empty one under a new id. */
  async renew(): Promise<void> {
    await promisify(this.req.session.regenerate.bind(this.req.session))();
    this.changed = false;
  }

  /** express-session saves after the headers have left, too late for a browser that follows a redirect at once. */
  async save(): Promise<void> {
    if (!this.changed) return;
    this.changed = false;
    const saved = promisify(this.req.session.save.bind(this.req.session))();
    await (this.req.method === 'POST' ? saved : waitBrieflyFor(saved));
  }

  /** A request that failed before the session middleware ran has none. */
  private get data(): Record<string, unknown> {
    return (this.req.session as unknown as Record<string, unknown> | undefined) ?? {};
  }
}
