import { Column, Entity } from 'typeorm';
import { Versioned } from '../database/versioned';

/** One group of the settings that the office edits in the browser. */
@Entity('settings')
export class Setting extends Versioned {
  @Column('varchar') name!: string;
  @Column('simple-json') value!: object;
}
