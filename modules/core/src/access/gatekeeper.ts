import {
  AccessDenied,
  type DispatchError,
  injectable,
  Logger,
  redirect,
  type Result,
  type RouteMatch,
  Router,
  view,
  waitBrieflyFor,
} from '#mvc';
import { Database } from '../database/database';
import { keepDraft } from '../forms/drafts';
import { actorOf } from '../history/history-entry';
import { Acl } from './acl';
import { CsrfTokens } from './csrf-tokens';
import { rememberPageWanted } from './page-wanted';

/** Listens to the route event, and stops what the ACL or a CSRF token doesn't allow. */
@injectable()
export class Gatekeeper {
  constructor(
    private readonly acl: Acl,
    private readonly tokens: CsrfTokens,
    private readonly router: Router,
    private readonly database: Database,
    private readonly logger: Logger,
  ) {}

  async checkAccess(match: RouteMatch): Promise<Result | undefined> {
    const { request, route } = match;
    if (this.acl.allows(request.identity, route.permission)) return undefined;
    return request.identity ? this.deny(match) : this.askToSignIn(match);
  }

  /** Listens to the error event, so that an action's own refusal is logged and shown as the ACL's is. */
  async onError({ request, route, error }: DispatchError): Promise<Result | undefined> {
    return error instanceof AccessDenied && route ? this.deny({ request, route }) : undefined;
  }

  async checkToken(match: RouteMatch): Promise<Result | undefined> {
    const { request, route } = match;
    if (request.method === 'GET') return undefined;
    const issued = this.tokens.inspect(request);
    const isTheUsers = issued !== undefined && issued.userId === request.identity?.id;
    const isPublic = this.acl.allows(undefined, route.permission);
    if (issued?.current && (isTheUsers || isPublic)) return undefined;

    // The user has signed in again, in another tab, since this form was opened.
    if (isTheUsers && this.isPage(match)) {
      keepDraft(request, issued.userId);
      return redirect(request.url);
    }
    // Signing out from a page that has outlived its session.
    if (issued?.userId && !request.identity) return redirect(this.router.url('login'));

    await this.logDenial(match, 'CSRF token refused');
    return view(
      { again: this.isPage(match) ? request.url : undefined },
      { template: 'error/expired', status: 403 },
    );
  }

  private async deny(match: RouteMatch): Promise<Result> {
    await this.logDenial(match, 'access denied');
    if (match.request.method === 'GET' && this.isPage(match)) rememberPageWanted(match.request);
    return view({}, { template: 'error/denied', status: 403 });
  }

  private askToSignIn(match: RouteMatch): Result {
    const { request, route } = match;
    if (this.isPage(match)) {
      this.logger.info({ route: route.name, address: request.ip }, 'sign-in required');
      rememberPageWanted(request);
      const author = request.method === 'POST' && this.tokens.inspect(request)?.userId;
      if (author) {
        keepDraft(request, author);
        request.flash(
          'warning',
          'Your session ended before this was saved. Sign in again to get back what you typed.',
        );
      }
    }
    return redirect(this.router.url('login'));
  }

  /** Whether there is a page at this address to come back to. */
  private isPage({ route }: RouteMatch): boolean {
    return !route.background && this.router.route(route.name).method === 'GET';
  }

  /** Only a signed-in user's denials reach the database, which anyone could otherwise fill. */
  private async logDenial({ request, route }: RouteMatch, action: string): Promise<void> {
    const actor = actorOf(request);
    this.logger.warn({ ...actor, method: route.method, route: route.name }, action);
    if (actor.userId === null) return;
    const notes = [`${route.method} ${route.path}`];
    const entry = { channel: 'security', subject: 'user', subjectId: actor.userId, action, notes } as const;
    await waitBrieflyFor(
      this.database
        .write(actor, (work) => work.record(entry))
        .catch((error: unknown) => this.logger.error({ err: error }, 'denial not recorded')),
    );
  }
}
