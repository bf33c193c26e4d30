import { once } from 'node:events';
import type http from 'node:http';
import type { AddressInfo } from 'node:net';
import querystring from 'node:querystring';
import express, { type ErrorRequestHandler, type RequestHandler } from 'express';
import type { Configuration } from '../config/configuration';
import type { Locator } from '../container/services';
import { ClearError, HttpError, messageOf } from '../errors';
import { defineEvent, type EventManager } from '../events/event-manager';
import { ExtensionPoint } from '../modules/extension-point';
import type { Dispatcher } from './dispatcher';
import { serverFor } from './express-server';
import { httpSettings } from './http-settings';
import { Request } from './request';
import { matching } from './route-matching';
import type { Router } from './router';

/** Factories of Express middleware, which runs in this order before any route is matched. */
export const middleware = new ExtensionPoint<(get: Locator) => RequestHandler>();

export const listeningEvent = defineEvent<{ baseUrl: string }>('listening');

const MAX_FORM_BYTES = 1024 * 1024;
const MAX_FORM_VALUES = 10_000;
const SHUTDOWN_GRACE_MS = 10_000;

export class WebServer {
  private readonly server: http.Server;

  constructor(
    private readonly configuration: Configuration,
    handlers: readonly RequestHandler[],
    router: Router,
    dispatcher: Dispatcher,
    private readonly events: EventManager,
  ) {
    const app = express().disable('x-powered-by').disable('etag');
    app.set('trust proxy', configuration.get(httpSettings).trustedProxies);
    app.use([
      ...handlers,
      express.text({ type: 'application/x-www-form-urlencoded', limit: MAX_FORM_BYTES }),
      parseForm,
      matching(router.routes, (route, req, res) => dispatcher.dispatch(route, req, res)),
    ]);
    app.use((req, res) => dispatcher.fail(new HttpError(404), new Request(req, res), res));
    app.use(((error, req, res, _next) =>
      dispatcher.fail(error, new Request(req, res), res)) as ErrorRequestHandler);
    this.server = serverFor(app);
  }

  /** Where people reach the application. It never comes from a request's Host header. */
  get baseUrl(): string {
    const { baseUrl, host } = this.configuration.get(httpSettings);
    const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
    return baseUrl ?? `http://${name}:${this.port}`;
  }

  get port(): number {
    return (this.server.address() as AddressInfo | null)?.port ?? this.configuration.get(httpSettings).port;
  }

  async listen(): Promise<void> {
    const { host, port } = this.configuration.get(httpSettings);
    await once(this.server.listen(port, host), 'listening').catch((error: unknown) => {
      throw new ClearError(
        `Could not listen on port ${port} (${messageOf(error)}). Set PORT or HOST to change it.`,
      );
    });
    await this.events.trigger(listeningEvent, { baseUrl: this.baseUrl });
  }

  /** Lets the requests that are under way finish. */
  async close(): Promise<void> {
    const idle = setInterval(() => this.server.closeIdleConnections(), 50);
    const overdue = setTimeout(() => this.server.closeAllConnections(), SHUTDOWN_GRACE_MS);
    await once(this.server.close(), 'close');
    clearInterval(idle);
    clearTimeout(overdue);
  }
}

/** Unlike express.urlencoded(), this yields nothing but strings and lists of strings, however many share a name. */
const parseForm: RequestHandler = (req, _res, next) => {
  if (typeof req.body !== 'string') return next();
  if (req.body.split('&', MAX_FORM_VALUES + 1).length > MAX_FORM_VALUES) return next(new HttpError(413));
  // The parser would take several times as long over each plus sign.
  req.body = querystring.parse(req.body.replaceAll('+', ' '), '&', '=', { maxKeys: 0 });
  next();
};
