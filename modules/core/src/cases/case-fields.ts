import { type IsoDate, type Moment, yearOf } from '../calendar/dates';
import { field, type Field } from '../forms/fields';
import { type CaseColumns, caseColumnsIn, caseColumnsOf, type CaseNumber, docketOf } from './case-number';
import { parseCaseNumber } from './parse-case-number';

interface DocketContext {
  readonly now: Moment;
  readonly defaultCaseOffice: number | null;
  readonly current: CaseColumns | undefined;
}

/** A case to look for. */
export function caseField(today: IsoDate): Field<CaseNumber | null> {
  return field.parsed((text) => parseCaseNumber(text, yearOf(today)));
}

/** A case number to store. One that is left as it stands keeps its stored form, even if it was imported as text. */
export function docketField({ current, now, defaultCaseOffice }: DocketContext): Field<CaseColumns | null> {
  return field.parsed((text) => {
    if (current && text === docketOf(current)) return { value: caseColumnsIn(current) };
    const number = parseCaseNumber(text, yearOf(now.date));
    if ('problem' in number) return number;
    return { value: caseColumnsOf({ ...number.value, office: number.value.office ?? defaultCaseOffice }) };
  });
}
