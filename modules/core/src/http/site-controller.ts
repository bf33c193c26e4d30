import {
  HttpError,
  injectable,
  json,
  Navigation,
  redirect,
  type Request,
  type Result,
  Router,
  view,
} from '#mvc';
import { Acl } from '../access/acl';
import { DatabaseHealth } from '../database/health';

@injectable()
export class SiteController {
  constructor(
    private readonly navigation: Navigation,
    private readonly acl: Acl,
    private readonly router: Router,
    private readonly databaseHealth: DatabaseHealth,
  ) {}

  /** Everyone starts at the first item of their menu. */
  home(request: Request): Result {
    if (!request.identity) return redirect(this.router.url('login'));
    const [first] = this.navigation.menu(
      (permission) => this.acl.allows(request.identity, permission),
      request.path,
    );
    return first ? redirect(first.links[0]?.url) : view();
  }

  /** Every request reads the database before its action, so only its writes are left to check. */
  async health(): Promise<Result> {
    await this.databaseHealth.check();
    return json({ status: 'ok' });
  }

  notFound(): Result {
    throw new HttpError(404);
  }
}
