import { type Identity, injectable, redirect, type Result, type RouteMatch, Router } from '#mvc';
import { rememberPageWanted } from '../access/page-wanted';
import { accountSettings } from '../accounts/account-settings';
import { Accounts } from '../accounts/accounts';
import { mayManage } from '../accounts/user';
import { keepDraft } from '../forms/drafts';
import { Settings } from '../settings/settings';

const SETTING_UP = 'user.second-factor';
const OPEN_MEANWHILE = new Set([SETTING_UP, 'login', 'logout', 'health', 'not-found']);

/** Holds a user whose role must have a second factor at the page where it is set up. */
@injectable()
export class SecondFactorRule {
  constructor(
    private readonly accounts: Accounts,
    private readonly settings: Settings,
    private readonly router: Router,
  ) {}

  async appliesTo(user: Pick<Identity, 'role'>): Promise<boolean> {
    const role = (await this.settings.read(accountSettings)).values.secondFactorFrom;
    return role !== '' && mayManage(user, { role });
  }

  /** Listens to the route event. All that it reads is cached. */
  async enforce({ request, route }: RouteMatch): Promise<Result | undefined> {
    const user = request.identity;
    if (!user || OPEN_MEANWHILE.has(route.name) || !(await this.appliesTo(user))) return undefined;
    if ((await this.accounts.identityOf(user.id))?.hasSecondFactor) return undefined;
    if (route.background) return redirect(this.router.url('login'));

    if (this.router.route(route.name).method === 'GET' && !request.params.token) {
      rememberPageWanted(request);
      if (request.method === 'POST') keepDraft(request, user.id);
    }
    return redirect(this.router.url(SETTING_UP));
  }
}
