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
  private readonly lineages = new Map<string, ReadonlySet<string>>();
  private readonly rules: ReadonlyMap<string, readonly string[]>;

  constructor(configuration: Configuration) {
    checkNames(configuration);
    const { roles, allow } = configuration.get(aclSettings);
    this.rules = new Map(Object.entries(allow));
    for (const role of Object.keys(roles)) {
      const lineage = new Set([role]);
      for (const member of lineage) for (const parent of roles[member] ?? []) lineage.add(parent);
      this.lineages.set(role, lineage);
    }
  }

  /** The roles that an account can have. */
  get roles(): string[] {
    return [...this.lineages.keys()].filter((role) => role !== ANONYMOUS);
  }

  allows(identity: Pick<Identity, 'role'> | undefined, permission: string): boolean {
    const lineage = this.lineages.get(identity?.role ?? ANONYMOUS);
    return this.rules.get(permission)?.some((role) => lineage?.has(role)) ?? false;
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
