import { randomUUID } from 'node:crypto';
import { parseCookie } from 'cookie';
import type { Request as ExpressRequest, Response } from 'express';
import { AccessDenied, HttpError } from '../errors';
import { readMultipart, type UploadedFile } from './multipart';
import { Session, SessionKey } from './session';

/** A form or query string as it was sent. */
export type Values = Readonly<Record<string, string | readonly string[] | undefined>>;

export interface Identity {
  readonly id: number;
  readonly name: string;
  readonly role: string;
}

export interface FlashMessage {
  readonly tone: 'success' | 'info' | 'warning' | 'danger';
  readonly text: string;
  /** Offered beside the message as a link or, with `post`, as a button that sends those fields. */
  readonly action?: {
    readonly label: string;
    readonly url: string;
    readonly post?: Record<string, string | number>;
  };
}

const flashMessages = new SessionKey<FlashMessage[]>('flash');

/** The header is believed from anyone, since all that it can do is make the sender's own cookies stricter. */
export function cameOverTls(req: ExpressRequest): boolean {
  return req.secure || /^https\b/i.test(req.get('X-Forwarded-Proto') ?? '');
}

/** What an action knows of the HTTP request. */
export class Request {
  /** Set during the route event, by authentication. */
  identity: Identity | undefined;
  /** Finds this request in the log. */
  readonly reference = randomUUID().slice(0, 8);
  readonly session: Session;
  readonly method: string;
  readonly path: string;
  /** The path with its query string. */
  readonly url: string;
  readonly params: Readonly<Record<string, string | undefined>>;
  readonly query: Values;
  body: Values;
  /** Set during the route event, on a route that takes a file. */
  file: UploadedFile | undefined;
  private cookies: Record<string, string | undefined> | undefined;

  constructor(
    private readonly req: ExpressRequest,
    private readonly res: Response,
  ) {
    this.session = new Session(req);
    this.method = req.method === 'HEAD' ? 'GET' : req.method;
    this.path = req.path;
    this.url = req.originalUrl;
    this.params = req.params as Request['params'];
    this.query = req.query as Values;
    this.body = (req.body ?? {}) as Values;
  }

  /** The signed-in user, on a route that only they may follow. */
  get user(): Identity {
    if (!this.identity) throw new AccessDenied();
    return this.identity;
  }

  get ip(): string {
    return this.req.ip ?? '';
  }

  /** Whether a script asks, to put the answer into a page that is already open. */
  get wantsFragment(): boolean {
    return this.header('HX-Request') === 'true';
  }

  id(parameter = 'id'): number {
    const text = this.params[parameter] ?? '';
    if (!/^[1-9]\d{0,8}$/.test(text)) throw new HttpError(404);
    return Number(text);
  }

  /** One value from the posted form or, for a GET, from the query string. */
  input(name: string): string {
    return this.inputs(name)[0] ?? '';
  }

  inputs(name: string): readonly string[] {
    const value = (this.method === 'GET' ? this.query : this.body)[name] ?? [];
    return typeof value === 'string' ? [value] : value;
  }

  async receiveFile(maxBytes: number): Promise<void> {
    if (!this.req.is('multipart/form-data')) return;
    ({ fields: this.body, file: this.file } = await readMultipart(this.req, maxBytes));
  }

  header(name: string): string | undefined {
    return this.req.get(name);
  }

  cookie(name: string): string | undefined {
    return (this.cookies ??= parseCookie(this.req.headers.cookie ?? ''))[name];
  }

  /** Sets a cookie until the browser closes, or removes it. */
  setCookie(name: string, value: string | undefined): void {
    if (value === this.cookie(name)) return;
    this.cookies = { ...this.cookies, [name]: value };
    const options = { httpOnly: true, sameSite: 'lax', secure: cameOverTls(this.req) } as const;
    if (value === undefined) this.res.clearCookie(name, options);
    else this.res.cookie(name, value, options);
  }

  /** Leaves a message for the next page. */
  flash(tone: FlashMessage['tone'], text: string, action?: FlashMessage['action']): void {
    this.session.set(
      flashMessages,
      [...(this.session.get(flashMessages) ?? []), { tone, text, action }].slice(-5),
    );
  }

  takeFlashMessages(): FlashMessage[] {
    return this.session.take(flashMessages) ?? [];
  }
}
