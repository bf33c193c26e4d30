import type { Request } from '#mvc';

const SLUGS = new Map([
  ['1', 'languages'],
  ['2', 'interpreters'],
  ['3', 'belated-cancellations'],
  ['4', 'belated-requests'],
  ['5', 'non-staff-languages'],
]);

/** Our parameters for a bookmark from the predecessor, which numbered its reports. */
export function formerReport(request: Request): { report: string; from?: string; to?: string } | undefined {
  const report = SLUGS.get(request.input('report'));
  if (!report) return undefined;
  return { report, from: request.input('date-from') || undefined, to: request.input('date-to') || undefined };
}
