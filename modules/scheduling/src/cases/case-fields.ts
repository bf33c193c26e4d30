import {
  type CaseColumns,
  caseColumnsIn,
  caseColumnsOf,
  type CaseNumber,
  docketOf,
  field,
  type Field,
  type IsoDate,
  type Moment,
  parseCaseNumber,
  yearOf,
} from '#core';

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
