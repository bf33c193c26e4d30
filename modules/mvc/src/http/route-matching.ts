import { type Request, type RequestHandler, type Response, Router } from 'express';
import type { Route } from './route';

/** "/admin/schedule" of "/admin/schedule/2027/03/15". */
const areaOf = (path: string): string => path.split('/', 3).join('/').toLowerCase();

const isFixed = (area: string): boolean => !/[:*{]/.test(area);

/** Express tries its routes one by one, so each area of the site gets a router with only those that could match there. */
export function matching(
  routes: readonly Route[],
  dispatch: (route: Route, req: Request, res: Response) => Promise<void>,
): RequestHandler {
  const routerOf = (candidates: readonly Route[]): Router => {
    const router = Router();
    for (const route of candidates)
      router[route.method === 'GET' ? 'get' : 'post'](route.path, (req, res) => dispatch(route, req, res));
    return router;
  };
  const areas = new Set(routes.map(({ path }) => areaOf(path)).filter(isFixed));
  const routers = new Map<string, Router>();

  return (req, res, next) => {
    const asked = areaOf(req.path);
    const area = areas.has(asked) ? asked : '';
    let router = routers.get(area);
    if (!router) {
      router = routerOf(
        routes.filter(({ path }) => !area || areaOf(path) === area || !isFixed(areaOf(path))),
      );
      routers.set(area, router);
    }
    router(req, res, next);
  };
}
