import { Column, Entity, PrimaryColumn } from 'typeorm';

export const SECRET_FIELDS = ['taxpayerNumber', 'birthDate'] as const;

export type SecretField = (typeof SECRET_FIELDS)[number];

export const LABELS: Readonly<Record<SecretField, string>> = {
  taxpayerNumber: 'Taxpayer number',
  birthDate: 'Birth date',
};

/** An interpreter's sealed values, under the interpreter's id. */
@Entity('vault_entries')
export class VaultEntry {
  /** Removing a value is recorded and takes its own permission, so deleting an interpreter must not do it in passing. */
  static readonly keepsOwnerIf = 'taxpayer_number IS NOT NULL OR birth_date IS NOT NULL';

  @PrimaryColumn('integer') id!: number;
  @Column('integer', { default: 1 }) version!: number;
  @Column('varchar', { nullable: true }) taxpayerNumber!: string | null;
  @Column('varchar', { nullable: true }) birthDate!: string | null;
}

/** What a value is bound to, so that one copied to another record or field doesn't open. Stored values depend on it. */
export function placeOf(id: number, field: SecretField): string {
  return `interpreter ${id} ${field}`;
}

export function sealedValuesOf(entry: VaultEntry): { id: number; field: SecretField; sealed: string }[] {
  return SECRET_FIELDS.flatMap((field) => {
    const sealed = entry[field];
    return sealed === null ? [] : { id: entry.id, field, sealed };
  });
}
