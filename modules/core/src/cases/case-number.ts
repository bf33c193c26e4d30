export interface CaseNumber {
  /** The divisional office. */
  readonly office: number | null;
  readonly year: number;
  /** CM/ECF's code, such as cr, cv or mj. */
  readonly type: string;
  readonly serial: number;
}

/** A case number as tables hold it. `caseText` keeps an imported number that doesn't parse. */
export interface CaseColumns {
  readonly caseOffice: number | null;
  readonly caseYear: number | null;
  readonly caseType: string | null;
  readonly caseSerial: number | null;
  readonly caseText: string | null;
}

/** As CM/ECF shows it: 1:20-cr-00123, or 20-cr-00123 without an office. */
export function formatCaseNumber({ office, year, type, serial }: CaseNumber): string {
  return `${office === null ? '' : `${office}:`}${String(year).slice(2)}-${type}-${String(serial).padStart(5, '0')}`;
}

export function caseColumnsOf(number: CaseNumber | null): CaseColumns {
  return {
    caseOffice: number?.office ?? null,
    caseYear: number?.year ?? null,
    caseType: number?.type ?? null,
    caseSerial: number?.serial ?? null,
    caseText: null,
  };
}

export function caseColumnsIn({
  caseOffice,
  caseYear,
  caseType,
  caseSerial,
  caseText,
}: CaseColumns): CaseColumns {
  return { caseOffice, caseYear, caseType, caseSerial, caseText };
}

export function caseNumberIn({ caseOffice, caseYear, caseType, caseSerial }: CaseColumns): CaseNumber | null {
  if (caseYear === null || caseType === null || caseSerial === null) return null;
  return { office: caseOffice, year: caseYear, type: caseType, serial: caseSerial };
}

export function docketOf(columns: CaseColumns): string {
  const number = caseNumberIn(columns);
  return number ? formatCaseNumber(number) : (columns.caseText ?? '');
}

/** A number without an office matches that number in any office. */
export function isSameCase(a: CaseNumber, b: CaseNumber): boolean {
  const sameOffice = a.office === null || b.office === null || a.office === b.office;
  return sameOffice && a.year === b.year && a.type === b.type && a.serial === b.serial;
}
