import { Column, PrimaryGeneratedColumn } from 'typeorm';

/** A record that people edit. `UnitOfWork.update()` checks and raises its version. */
export abstract class Versioned {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { default: 1 }) version!: number;
}

/** A record that is picked from a list by its name. */
export abstract class Named extends Versioned {
  @Column('varchar') name!: string;
  /** `fold(name)`. */
  @Column('varchar') nameKey!: string;
  /** An inactive record stays on what refers to it, but is no longer offered. */
  @Column('boolean', { default: true }) active!: boolean;
}
