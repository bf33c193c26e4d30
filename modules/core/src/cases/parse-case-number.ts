import type { Parsed } from '../text/parsed';
import type { CaseNumber } from './case-number';

/** CM/ECF's code for each kind of case, and the other ways in which filings write it. */
const TYPES = new Map(
  Object.entries({
    cr: 'crim criminal',
    cv: 'civ civil c ca',
    mj: 'm mag magistrate mg',
    mc: 'misc miscellaneous mis',
    md: 'mdl',
    bk: 'bankr bankruptcy',
    ap: 'adv',
    po: 'petty',
    sw: '',
    gj: '',
    mb: '',
    tp: '',
    pt: '',
  }).flatMap(([code, others]) =>
    `${code} ${others}`
      .trim()
      .split(' ')
      .map((word) => [word, code] as const),
  ),
);

/** Words of a caption that say nothing of the number, and the S1 of a superseding indictment. */
const FILLER =
  /\b(?:case|docket|dkt|action|cause|file|nos?|number|indictment|judge)\b|^\W*s\W?\d{1,2}\b(?=\W+\d)/g;

const OFFICE = '(?:(?<office>\\d{1,2}) ?: ?|(?<bareOffice>\\d) )?';
const YEAR = '(?<year>\\d{4}|\\d{2})';
const SERIAL = '(?<serial>\\d+)';
const TYPE = `(?<type>${[...TYPES.keys()].join('|')})`;
/** The letters by which some districts name a division, as in EP-18-CR-549. */
const DIVISION = '(?:[a-z]{1,3} )?';
/** Judges' initials, a division or a defendant's number. */
const SUFFIX = '(?<suffix> .*)?';

/** Each is matched against the number's words and digits, set apart by single spaces. */
const FORMS = [
  `(?:${TYPE.replace('?<type>', '?:')} )?${DIVISION}${OFFICE}${YEAR} ${TYPE} ${SERIAL}${SUFFIX}`, // 1:20-cr-123
  `(?:sa)?${TYPE} ${DIVISION}${OFFICE}${YEAR} ${SERIAL}${SUFFIX}`, // CR 18-549
  `${OFFICE}${YEAR} ${SERIAL} ${TYPE}${SUFFIX}`, // 18-20549-CR-SMITH
  `(?<office>\\d{1,2}) ?: ?${YEAR} (?<type>[a-z]{2}) ${SERIAL}${SUFFIX}`, // A district's own type, written in full.
].map((form) => new RegExp(`^${form}$`));

const UNREADABLE = {
  problem: 'Enter a case number with its year, type and serial number, such as 1:20-cr-00123 or 20cr123',
};

export function parseCaseNumber(typed: string, thisYear: number): Parsed<CaseNumber> {
  const words = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\b([a-z])\.(?=[a-z]\b)/g, '$1')
    .replace(FILLER, ' ')
    .replace(/(?<!\d ?):/g, ' ')
    .match(/\d+|\p{L}+|:/gu);
  const text = words?.join(' ') ?? '';
  const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts?.year || !parts.type) return UNREADABLE;
  if (namesAnotherCase(parts.suffix ?? '', typed))
    return { problem: 'Enter one case number. Put any others in the comments' };

  const serial = Number(parts.serial);
  if (serial < 1 || serial > 99_999) return { problem: 'The serial number of a case runs from 1 to 99999' };
  const year = fullYear(parts.year, thisYear);
  if (year > thisYear + 1 || year < thisYear - 98)
    return { problem: `Check the year of the case: ${year} can't be right` };

  const office = parts.office ?? parts.bareOffice;
  return {
    value: {
      office: office ? Number(office) : null,
      year,
      type: TYPES.get(parts.type) ?? parts.type,
      serial,
    },
  };
}

/** A defendant's number has up to two digits, or three with a leading zero, and no comma or "and" stands before it. */
function namesAnotherCase(suffix: string, typed: string): boolean {
  const listed = /\d[^,;&]*(?:[,;&/]|\band\b)\W*\d/i.test(typed.replace(/\(.*?\)|^\W*s\W?\d{1,2}\b/gi, ''));
  return (
    listed ||
    /[1-9]\d\d|:/.test(suffix) ||
    new RegExp(`\\b\\d\\d ${TYPE} \\d|\\b(?:cr|cv|mj) \\d+ \\d`).test(suffix)
  );
}

function fullYear(digits: string, thisYear: number): number {
  if (digits.length === 4) return Number(digits);
  const year = thisYear - (thisYear % 100) + Number(digits);
  return year > thisYear + 1 ? year - 100 : year;
}
