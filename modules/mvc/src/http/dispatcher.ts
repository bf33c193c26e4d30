import { pipeline } from 'node:stream/promises';
import type { Request as ExpressRequest, Response } from 'express';
import { defineEvent, type EventManager } from '../events/event-manager';
import type { Logger } from '../logger';
import type { Renderer } from '../view/renderer';
import { Request } from './request';
import { json, type Result } from './results';
import type { Route } from './route';
import type { Router } from './router';
import { statusOf } from './statuses';

export interface RouteMatch {
  readonly request: Request;
  readonly route: Route;
}

/** Fires before the action. A listener that answers with a result takes the action's place. */
export const routeEvent = defineEvent<RouteMatch, Result>('route');

export interface DispatchError {
  readonly request: Request;
  readonly route: Route | undefined;
  readonly status: number;
  readonly error: unknown;
}

/** Fires when a request fails. A listener answers with the error page. */
export const dispatchErrorEvent = defineEvent<DispatchError, Result>('dispatch.error');

/** Takes a matched request through the route event, the action and the view. */
export class Dispatcher {
  constructor(
    private readonly events: EventManager,
    private readonly router: Router,
    private readonly renderer: Renderer,
    private readonly logger: Logger,
  ) {}

  async dispatch(route: Route, req: ExpressRequest, res: Response): Promise<void> {
    const started = performance.now();
    const request = new Request(req, res);
    try {
      const answer = await this.events.trigger(routeEvent, { request, route });
      await this.send(answer ?? (await this.router.runAction(route, request)), request, res, route);
    } catch (error) {
      await this.fail(error, request, res, route);
    }
    // The route's name stands in for the URL, which may hold a token or a defendant's name.
    const ms = Math.round(performance.now() - started);
    const fields = {
      request: request.reference,
      method: req.method,
      route: route.name,
      status: res.statusCode,
      user: request.identity?.id,
      ms,
    };
    this.logger[route.background ? 'debug' : 'info'](fields, 'request');
  }

  async fail(error: unknown, request: Request, res: Response, route?: Route): Promise<void> {
    const status = statusOf(error);
    const page = res.headersSent
      ? undefined
      : await this.events.trigger(dispatchErrorEvent, { request, route, status, error });
    if (status >= 500 && page?.kind !== 'redirect')
      this.logger.error({ request: request.reference, err: error }, 'request failed');
    if (res.headersSent) return void res.destroy();
    await this.send(page ?? json({ status }, status), request, res);
  }

  private async send(result: Result, request: Request, res: Response, route?: Route): Promise<void> {
    const html = result.kind === 'view' ? await this.renderer.render(result, request, route) : '';
    await request.session.save();
    res.setHeader('Cache-Control', 'no-store');
    switch (result.kind) {
      case 'view':
        res.status(result.options.status ?? 200).set(result.options.headers ?? {});
        return void res.type('html').send(html);
      case 'redirect':
        return void res.status(303).location(result.location).end();
      case 'json':
        return void res.status(result.status).json(result.body);
      case 'download':
        return pipeline(result.content, res.attachment(result.filename));
      case 'not-modified':
        return void res.status(304).end();
    }
  }
}
