import { z } from 'zod';
import { ClearError, Configuration, type Identity, injectable, section } from '#mvc';

export const aclSettings = section(
  'acl',
  z.strictObject({
    /** Each role, and the roles that it inherits from. */
    roles: z.record(z.string(), z.array(z.string())),
    /** Each permission, and the roles that have it. */
    allow: z.record(z.string(), z.array(z.string())),
  }),
);

const ANONYMOUS = 'anonymous';

/** Whatever no rule allows is denied. Asking it logs nothing. */
@injectable()
export class Acl {
  private readonly permissionsByRole = new Map<string, ReadonlySet<string>>();

  constructor(configuration: Configuration) {
    checkNames(configuration);
    const { roles, allow } = configuration.get(aclSettings);
    for (const role of Object.keys(roles)) {
      const lineage = new Set([role]);
      for (const member of lineage) for (const parent of roles[member] ?? []) lineage.add(parent);
      const held = Object.entries(allow).filter(([, holders]) => holders.some((each) => lineage.has(each)));
      this.permissionsByRole.set(role, new Set(held.map(([permission]) => permission)));
    }
  }

  /** The roles that an account can have. */
  get roles(): string[] {
    return [...this.permissionsByRole.keys()].filter((role) => role !== ANONYMOUS);
  }

  allows(identity: Pick<Identity, 'role'> | undefined, permission: string): boolean {
    return this.permissionsByRole.get(identity?.role ?? ANONYMOUS)?.has(permission) ?? false;
  }
}

/** A misspelled name in a local file would silently leave the old rule in force. */
function checkNames(configuration: Configuration): void {
  const { roles, allow } = configuration.get(aclSettings);
  for (const [list, entries] of Object.entries({ roles, allow })) {
    for (const [name, named] of Object.entries(entries)) {
      const keys = ['acl', list, name];
      const where = `${configuration.sourceOf(keys)}: "${keys.join('.')}"`;
      const unknown = named.find((role) => !Object.hasOwn(roles, role));
      if (unknown) throw new ClearError(`${where} names the role "${unknown}", which does not exist.`);
      if (list === 'allow' && !configuration.hasDefault(keys))
        throw new ClearError(`${where} is not a known permission.`);
    }
  }
}
