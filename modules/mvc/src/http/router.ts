import type { ServiceManager } from '../container/services';
import { ClearError } from '../errors';
import { ControllerFactory } from './controller-factory';
import type { Request } from './request';
import type { Result } from './results';
import type { Route } from './route';

export type UrlParameters = Readonly<Record<string, string | number | undefined>>;

interface Pieces {
  readonly start: string;
  readonly places: readonly { readonly parameter: string; readonly after: string }[];
}

type Named = Pieces & { readonly route: Route };

export class Router {
  /** Fixed segments before parameters and wildcards last, so that the order of modules doesn't decide a match. */
  readonly routes: readonly Route[];
  private readonly byName = new Map<string, Named>();
  private readonly controllers: ControllerFactory;

  constructor(routes: readonly Route[], services: ServiceManager) {
    this.controllers = new ControllerFactory(services);
    for (const route of routes) this.add(route);
    this.routes = routes.toSorted((a, b) => vagueness(a).localeCompare(vagueness(b)));
  }

  route(name: string): Route {
    return this.named(name).route;
  }

  /** Parameters that the path has no place for go into the query string. */
  url(name: string, parameters: UrlParameters = {}): string {
    const { start, places } = this.named(name);
    let [url, separator] = [start, '?'];
    for (const { parameter, after } of places) {
      const value = parameters[parameter];
      if (value === undefined) throw new Error(`The URL of "${name}" needs "${parameter}".`);
      url += encoded(value) + after;
    }
    for (const key in parameters) {
      const value = parameters[key];
      if (value === undefined || places.some(({ parameter }) => parameter === key)) continue;
      url += `${separator}${key}=${encoded(value)}`;
      separator = '&';
    }
    return url;
  }

  runAction(route: Route, request: Request): Result | Promise<Result> {
    return route.run(this.controllers.get(route.controller), request);
  }

  private add(route: Route): void {
    if (!this.controllers.canBuild(route.controller)) {
      throw new ClearError(
        `Route "${route.name}" needs a factory for ${route.controller.name}, or @injectable() on that class.`,
      );
    }
    const namesake = this.byName.get(route.name)?.route;
    if (namesake && (namesake.path !== route.path || namesake.method === route.method)) {
      throw new ClearError(`Two routes are named "${route.name}".`);
    }
    if (!namesake) this.byName.set(route.name, { route, ...piecesOf(route.path) });
  }

  private named(name: string): Named {
    const entry = this.byName.get(name);
    if (!entry) throw new Error(`No route is named "${name}".`);
    return entry;
  }
}

function piecesOf(path: string): Pieces {
  const places = [...path.matchAll(/:(\w+)([^:]*)/g)].map(([, parameter = '', after = '']) => ({
    parameter,
    after,
  }));
  return { start: path.replace(/:.*/, ''), places };
}

function encoded(value: string | number): string {
  return typeof value === 'number' ? `${value}` : encodeURIComponent(value);
}

function vagueness({ path }: Route): string {
  if (path.includes('*')) return 'c';
  return path
    .split('/')
    .map((segment) => (segment.includes(':') ? 'b' : 'a'))
    .join('');
}
