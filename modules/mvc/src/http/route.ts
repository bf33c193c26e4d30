import { callMethod, type MethodOf, type Token } from '../container/services';
import type { Request } from './request';
import type { Result } from './results';

type Action = (request: Request) => Result | Promise<Result>;

interface RouteOptions {
  readonly path: string;
  /** What the ACL must allow, as "resource:privilege". */
  readonly permission: string;
  /** Called by a script and not by a person, so it is no sign of activity and no page to return to. */
  readonly background?: boolean;
  /** Lets the form carry one file of up to this size, which the action finds in `request.file`. */
  readonly maxFileBytes?: number;
}

export interface Route extends RouteOptions {
  readonly name: string;
  readonly method: 'GET' | 'POST';
  readonly controller: Token;
  run(controller: unknown, request: Request): Result | Promise<Result>;
}

/** Routes by name, each with the controller's action for GET, POST or both. */
export function routesTo<Controller>(
  controller: Token<Controller>,
  routes: Record<
    string,
    RouteOptions & { get?: MethodOf<Controller, Action>; post?: MethodOf<Controller, Action> }
  >,
): Route[] {
  return Object.entries(routes).flatMap(([name, { get, post, ...options }]) => {
    const route = (method: Route['method'], action: keyof Controller): Route => ({
      ...options,
      name,
      method,
      controller,
      run: (instance, request) => callMethod(instance as Controller, action, request),
    });
    return [...(get ? [route('GET', get)] : []), ...(post ? [route('POST', post)] : [])];
  });
}
