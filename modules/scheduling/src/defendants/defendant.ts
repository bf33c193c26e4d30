import { Column, Entity } from 'typeorm';
import { Versioned } from '#core';

/** A name, not a person: two defendants who are spelled alike share one. */
@Entity('defendants')
export class Defendant extends Versioned {
  @Column('varchar') surnames!: string;
  /** Empty for a one-word name. */
  @Column('varchar') givenNames!: string;
  @Column('varchar') surnamesKey!: string;
  @Column('varchar') givenNamesKey!: string;
}
