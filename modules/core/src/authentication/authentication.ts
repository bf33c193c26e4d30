import { randomBytes } from 'node:crypto';
import { defineEvent, EventManager, injectable, type Request, type RouteMatch } from '#mvc';
import { Accounts } from '../accounts/accounts';
import { Clock } from '../calendar/clock';
import { renewKeepingDraft } from '../forms/drafts';
import { awaitingCode, signedIn } from '../sessions/signed-in';
import { AuthenticationAdapter, type Verdict } from './authentication-adapter';
import { EvenPace } from './even-pace';

export interface LoginAttempt {
  readonly verdict: Verdict;
  readonly address: string;
}

export const loginEvent = defineEvent<LoginAttempt>('login');
export const logoutEvent = defineEvent<{ userId: number; address: string }>('logout');

export type SignInOutcome = Verdict['outcome'] | 'needs code';

const TOUCH_INTERVAL_MS = 60_000;

@injectable()
export class Authentication {
  constructor(
    private readonly adapter: AuthenticationAdapter,
    private readonly accounts: Accounts,
    private readonly events: EventManager,
    private readonly pace: EvenPace,
    private readonly clock: Clock,
  ) {}

  async signIn(request: Request, identity: string, password: string): Promise<SignInOutcome> {
    const verdict = await this.adapter.authenticate({ identity, password, address: request.ip });
    if (verdict.outcome !== 'accepted') {
      await this.pace.keep(() => this.events.trigger(loginEvent, { verdict, address: request.ip }));
      return verdict.outcome;
    }
    const { userId } = verdict;
    if (!(await this.accounts.identityOf(userId))?.hasSecondFactor) {
      await this.admit(request, userId);
      return 'accepted';
    }
    // No login event yet: it would zero the count of failures, and let codes be guessed without end.
    await renewKeepingDraft(request, userId);
    request.session.set(awaitingCode, { userId, since: this.clock.now().getTime() });
    return 'needs code';
  }

  /** Starts a session for a user who has proved who they are. */
  async admit(request: Request, userId: number): Promise<void> {
    await this.events.trigger(loginEvent, { verdict: { outcome: 'accepted', userId }, address: request.ip });
    await this.startSession(request, userId);
  }

  /** By itself, it keeps this browser signed in after a change that ended all the user's sessions. */
  async startSession(request: Request, userId: number): Promise<void> {
    await renewKeepingDraft(request, userId);
    const nonce = randomBytes(16).toString('base64url');
    request.session.set(signedIn, { userId, nonce, activeAt: this.clock.now().getTime() });
  }

  async signOut(request: Request): Promise<void> {
    if (request.identity)
      await this.events.trigger(logoutEvent, { userId: request.identity.id, address: request.ip });
    await request.session.renew();
  }

  /** Listens to the route event. Saving a session prolongs it, which a poll must not do. */
  async identify({ request, route }: RouteMatch): Promise<void> {
    const state = request.session.get(signedIn);
    if (!state) return;
    request.identity = await this.accounts.identityOf(state.userId);
    const now = this.clock.now().getTime();
    if (request.identity && !route.background && now - state.activeAt >= TOUCH_INTERVAL_MS) {
      request.session.set(signedIn, { ...state, activeAt: now });
    }
  }
}
