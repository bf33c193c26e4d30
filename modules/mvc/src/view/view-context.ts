import type { Request } from '../http/request';
import type { Route } from '../http/route';

/** One page while it renders. */
export interface ViewContext {
  readonly request: Request;
  /** Missing on the error page of a request that matched none. */
  readonly route: Route | undefined;
}

export interface HelperFactory {
  /** What to add to `h` in this page's templates. */
  helpersFor(context: ViewContext): object;
}
