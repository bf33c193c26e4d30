import type { DataSource } from 'typeorm';

/** What an entity can say of its table, as static properties. They hold also while its module is switched off. */
export interface TableTraits {
  /** It comes with rows, so they don't show that an office is in use. */
  readonly isReferenceData?: true;
  readonly isLeftOutOfBackups?: true;
  /** A condition on its rows, under which they keep their owner from being deleted instead of going with it. */
  readonly keepsOwnerIf?: string;
  /** A column of people's ids. Whoever a row names there made it online, so their account can't be deleted. */
  readonly keepsAccountOf?: string;
  /** Each row, found by its column `digest`, is a link that admits its holder. */
  readonly isAccessLink?: true;
  /** For such a link that was mailed to the address in its column `email_key`: the person's id, in SQL. */
  readonly mailedTo?: string;
}

/** The tables that have a trait, each with its value. */
export function tablesWith<Trait extends keyof TableTraits>(
  source: DataSource,
  trait: Trait,
): Map<string, NonNullable<TableTraits[Trait]>> {
  return new Map(
    source.entityMetadatas.flatMap(({ tableName, target }) => {
      const value = (target as TableTraits)[trait];
      return value ? [[tableName, value] as const] : [];
    }),
  );
}
