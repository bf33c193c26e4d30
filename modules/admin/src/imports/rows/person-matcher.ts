import { fold, identityKey, InvalidInput, type Parsed } from '#core';
import { type NameParts, splitGivenNames, splitName, spokenName, type SurnameRule } from '../values/names';
import type { Cells } from './cells';
import { Index, type Known, type Match, type Matcher, textOf } from './matcher';
import { addsNothingTo, mayBeOnePerson, mayBeRenamed, outlineOf, spoken } from './spellings';

interface Options {
  readonly surnames: SurnameRule | undefined;
  readonly hasMiddleColumn: boolean;
  /** Whether a row says nothing that differs from a record. */
  readonly fits: (cells: Cells, known: Known) => boolean;
}

const nameOf = (known: Known): NameParts => ({
  lastName: textOf(known, 'lastName'),
  firstName: textOf(known, 'firstName'),
  middleName: textOf(known, 'middleName'),
});

const emailOf = (known: Known): string => identityKey(textOf(known, 'email'));

/** A person goes by e-mail address, and failing that by name. */
export class PersonMatcher implements Matcher {
  private readonly byEmail = new Index();
  private readonly byOutline = new Index();
  private readonly emailsInFile = new Set<string>();
  private readonly namesInFile = new Set<string>();

  constructor(private readonly options: Options) {}

  foresee(cells: Cells): void {
    if (cells.email) this.emailsInFile.add(identityKey(cells.email));
    this.namesInFile.add(this.spokenIn(cells).toLowerCase());
  }

  match(cells: Cells): Match {
    const name = this.nameIn(cells);
    if ('problem' in name)
      throw new InvalidInput({ [cells.lastName ? 'lastName' : 'fullName']: name.problem });
    const known = this.chooseAmong(this.candidatesFor(cells, name.value), cells);
    const isDividedByUs = !cells.lastName || !this.options.hasMiddleColumn;
    const parts = known ? bestOf(nameOf(known), name.value, isDividedByUs) : name.value;
    return { known, cells: { ...cells, ...parts } };
  }

  remember(known: Known): void {
    if (emailOf(known)) this.byEmail.add(emailOf(known), known);
    this.byOutline.add(outlineOf(spoken(nameOf(known))), known);
  }

  private nameIn(cells: Cells): Parsed<NameParts> {
    const { fullName = '', lastName, firstName = '', middleName = '', suffix } = cells;
    const withSuffix = (name: string): string =>
      suffix && !name.endsWith(suffix) ? `${name} ${suffix}` : name;
    if (lastName) {
      const given = this.options.hasMiddleColumn ? { firstName, middleName } : splitGivenNames(firstName);
      return { value: { lastName: withSuffix(lastName), ...given } };
    }
    if (!fullName) return { problem: 'The row has no name, or no last name' };
    if (/[\d@;:#*<>\n]/.test(fullName) || fullName.length > 300)
      return { problem: 'Write one person’s name, on one line, without digits or signs such as * and @' };

    const said = spokenName(withSuffix(fullName));
    const split = splitName(withSuffix(fullName), this.options.surnames);
    if ('value' in split) return { value: { ...split.value, ...(middleName && { middleName }) } };
    // The office has said before how this name divides.
    const same = this.byOutline
      .get(outlineOf(said))
      .find((known) => fold(spoken(nameOf(known))) === fold(said));
    return same ? { value: nameOf(same) } : split;
  }

  private spokenIn(cells: Cells): string {
    const name = this.nameIn(cells);
    return 'value' in name ? spoken(name.value) : spokenName((cells.fullName ?? '').slice(0, 300));
  }

  private candidatesFor(cells: Cells, name: NameParts): Known[] {
    const email = identityKey(cells.email ?? '');
    const holders = this.byEmail.get(email).filter((known) => emailOf(known) === email);
    const same = holders.filter((known) => mayBeOnePerson(nameOf(known), name));
    if (same.length > 0) return same;

    const spelling = (parts: NameParts): string => spoken(parts).toLowerCase();
    const hasOwnRow = (known: Known): boolean =>
      (email !== '' && this.emailsInFile.has(emailOf(known))) ||
      (spelling(nameOf(known)) !== spelling(name) && this.namesInFile.has(spelling(nameOf(known))));
    const alike = this.byOutline
      .get(outlineOf(spoken(name)))
      .filter((known) => !hasOwnRow(known) && mayBeOnePerson(nameOf(known), name));
    const exact = alike.filter((known) => spelling(nameOf(known)) === spelling(name));
    if (alike.length > 0) return exact.length > 0 ? exact : alike;
    return holders.filter((known) => mayBeRenamed(nameOf(known), name));
  }

  private chooseAmong(candidates: readonly Known[], cells: Cells): Known | undefined {
    if (candidates.length <= 1) return candidates[0];
    const fitting = candidates.find((known) => this.options.fits(cells, known));
    if (fitting) return fitting;
    throw new InvalidInput({
      [cells.lastName ? 'lastName' : 'fullName']:
        `${candidates.length} records have this name. Give the e-mail address of the one that is meant`,
    });
  }
}

/** A file's poorer spelling, or our own guess at how a name divides, doesn't replace what the office has entered. */
function bestOf(stored: NameParts, written: NameParts, isDividedByUs: boolean): NameParts {
  const isDividedOtherwise =
    fold(stored.firstName) !== fold(written.firstName) || fold(stored.lastName) !== fold(written.lastName);
  if (isDividedByUs && isDividedOtherwise && mayBeOnePerson(stored, written)) return stored;
  const better = (part: keyof NameParts): string =>
    addsNothingTo(stored[part], written[part]) ? stored[part] : written[part];
  return { lastName: better('lastName'), firstName: better('firstName'), middleName: better('middleName') };
}
