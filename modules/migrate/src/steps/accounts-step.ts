import { ChambersMember, identityKey, type OldRow, orInstead, Person, stateOf, User } from '#core';
import { injectable } from '#mvc';
import { unknown } from '#scheduling';
import type { ImportRun } from '../import-run';

const ROLES = ['submitter', 'staff', 'manager', 'administrator'];

/** The predecessor's default. It had one flag for locked and disabled, and only this count tells them apart. */
const FAILURES_THAT_LOCKED = 6;

@injectable()
export class AccountsStep {
  async run(legacy: ImportRun): Promise<void> {
    const { work } = legacy;
    await this.users(legacy);
    const users = await work.manager.find(User);
    if (
      !users.some((user) => user.role === 'administrator' && user.passwordHash && stateOf(user) === 'active')
    )
      legacy.report.oddities.push({
        where: 'users',
        text: 'no administrator can sign in. Run setup:create-admin-user',
      });

    const personOf = new Map<number | null, number>(users.map(({ id, personId }) => [id, personId]));
    const members = new Set<string>();
    await legacy.copy('clerks_judges', ChambersMember, (row) => {
      const [personId, judgeId] = [
        personOf.get(row.link('user_id', 'users')),
        row.link('judge_id', 'judges'),
      ];
      if (!personId || !judgeId) return row.leaveOut('its user or judge is gone');
      if (members.has(`${personId} ${judgeId}`)) return row.mergeInto();
      members.add(`${personId} ${judgeId}`);
      return { personId, judgeId, approvedAt: work.now };
    });
    await legacy.passOver('verification_tokens', 'a link that the old system mailed does not work here');
  }

  private async users(legacy: ImportRun): Promise<void> {
    const { work } = legacy;
    const roles = await legacy.absorb('roles', 'name', '(in users)');
    const people = new Map<number | null, Person>(
      (await work.manager.find(Person)).map((each) => [each.id, each]),
    );
    const [usernames, addresses] = [new Map<string, number>(), new Map<string, number>()];

    await legacy.copy('users', User, async (row) => {
      const person = people.get(row.link('person_id', 'people'));
      const role = ROLES.find((name) => name === roles.get(row.link('role_id', 'roles')));
      if (!role) row.note('its role is not one of ours, so it is a disabled submitter');
      const failedLogins = row.number('failed_login_attempts') ?? 0;
      const isLocked = !row.flag('active') && failedLogins >= FAILURES_THAT_LOCKED && person?.active;
      const isEnabled = role && person && (row.flag('active') || isLocked);
      if (isEnabled && person.emailKey) {
        const first = addresses.get(person.emailKey);
        if (first)
          row.note(`signing in as ${person.email} leads to user ${first}. Give one of them another address`);
        else addresses.set(person.emailKey, row.id);
      }
      const createdAt = orInstead(row, 'created', row.stamp('created'), work.now);
      return {
        id: row.id,
        personId: person?.id ?? (await unknown(row, legacy, 'person')),
        role: role ?? 'submitter',
        ...usernameIn(row, usernames),
        passwordHash: hashIn(row),
        failedLogins,
        createdAt,
        verifiedAt: createdAt,
        lockedAt: isLocked ? work.now : null,
        disabledAt: isEnabled ? null : work.now,
        lastLoginAt: row.stamp('last_login'),
      };
    });
  }
}

function usernameIn(row: OldRow, taken: Map<string, number>): Pick<User, 'username' | 'usernameKey'> {
  const username = row.text('username', 254);
  const usernameKey = identityKey(username);
  const holder = taken.get(usernameKey);
  if (holder)
    row.note(`the username "${username}" is also user ${holder}'s, so this one signs in by e-mail address`);
  if (holder || !username) return { username: null, usernameKey: null };
  taken.set(usernameKey, row.id);
  return { username, usernameKey };
}

/** `$2y$` is how `Passwords` knows a hash that PHP made. */
function hashIn(row: OldRow): string | null {
  const [, rest] = /^\$2[aby](\$\d\d\$[./A-Za-z0-9]{53})$/.exec(row.raw('password')) ?? [];
  if (!rest) row.note('its password is not a bcrypt hash, so the user must ask for a new one');
  return rest ? `$2y${rest}` : null;
}
