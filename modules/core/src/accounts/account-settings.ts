import { identityKey } from '../people/names';
import type { SettingsGroup } from '../settings/settings';

export interface AccountSettings {
  /** In lower case. With none, anyone may register, and waits for the office's approval. */
  readonly domains: readonly string[];
  /** The lowest role that must use a second factor, or ''. */
  readonly secondFactorFrom: string;
  readonly dormantDays: number;
  readonly disablesGhosts: boolean;
}

export const SECOND_FACTOR_SCOPES = new Map([
  ['', 'nobody'],
  ['administrator', 'administrators'],
  ['manager', 'managers and administrators'],
  ['staff', 'everyone in the office'],
]);

export const accountSettings: SettingsGroup<AccountSettings> = {
  name: 'accounts',
  defaults: { domains: [], secondFactorFrom: '', dormantDays: 365, disablesGhosts: false },
  describe: (settings) => ({
    'E-mail domains': settings.domains,
    'Two-step sign-in required of': SECOND_FACTOR_SCOPES.get(settings.secondFactorFrom) ?? '',
    'Days until an account is dormant': String(settings.dormantDays),
    'Disable dormant accounts': settings.disablesGhosts ? 'yes' : 'no',
  }),
};

export function domainOf(email: string): string {
  return identityKey(email.slice(email.lastIndexOf('@') + 1));
}

/** What is wrong with an address outside the listed domains. A subdomain is outside. */
export function domainProblem(email: string | undefined, domains: readonly string[]): string | false {
  if (!email || domains.length === 0 || domains.includes(domainOf(email))) return false;
  return `Use your work address, ending in ${domains.map((domain) => `@${domain}`).join(' or ')}`;
}
