import { interpreters } from '../records/interpreters/interpreters';
import { languages } from '../records/lookups/languages';
import { locations } from '../records/lookups/locations';
import { judges } from '../records/people/judges';
import { people } from '../records/people/people';
import type { RecordBook } from '../records/record-book';
import type { ImportableKind } from '../records/record-kind';
import * as headings from './columns/headings';

/** An import handles a record's values by name, whatever its kind. */
export type Details = Readonly<Record<string, unknown>>;
export type Book = RecordBook<Details>;

export interface ImportKind {
  readonly records: ImportableKind<Details>;
  readonly headings: headings.Headings;
  readonly isPerson: boolean;
  /** A choice that can be made once for all the new records whose rows don't make it. */
  readonly assumable?: string;
  /** What a file must have, for the page that asks for one. */
  readonly needs: string;
}

const general = <T>(kind: ImportableKind<T>): ImportableKind<Details> =>
  kind as unknown as ImportableKind<Details>;

export const IMPORT_KINDS: ReadonlyMap<string, ImportKind> = new Map(
  [
    {
      records: general(languages),
      headings: headings.LANGUAGES,
      isPerson: false,
      needs: 'Name. Many are on the list already',
    },
    {
      records: general(locations),
      headings: headings.LOCATIONS,
      isPerson: false,
      assumable: 'typeId',
      needs: 'Name and type, and for a room its building',
    },
    {
      records: general(judges),
      headings: headings.JUDGES,
      isPerson: true,
      assumable: 'kindId',
      needs: 'Name and kind, such as USDJ',
    },
    {
      records: general(people),
      headings: headings.PEOPLE,
      isPerson: true,
      assumable: 'hatId',
      needs: 'Name and hat, such as defense attorney',
    },
    {
      records: general(interpreters),
      headings: headings.INTERPRETERS,
      isPerson: true,
      assumable: 'hatId',
      needs: 'Name and languages, such as “Spanish (AO); French”',
    },
  ].map((kind) => [kind.records.name, kind]),
);
