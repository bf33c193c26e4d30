import { Acl } from '#core';
import {
  AccessDenied,
  Contributions,
  ExtensionPoint,
  type Identity,
  type Locator,
  NotFound,
  type Token,
} from '#mvc';
import type { Report } from '../counting/report';
import { REPORTS } from '../reports/all-reports';
import { type AddedColumns, withColumns } from './added-columns';

export interface ReportSource {
  readonly reports: readonly Report[];
}

/** Other modules' reports, for those who have the permission. */
export const addedReports = new ExtensionPoint<{ permission: string; source: Token<ReportSource> }>();

/** Other modules' columns in the report with this slug, for those who have the permission. */
export const addedColumns = new ExtensionPoint<{
  permission: string;
  slug: string;
  columns: Token<AddedColumns>;
}>();

/** The reports as each user may see them. */
export class ReportShelf {
  constructor(
    private readonly acl: Acl,
    private readonly reports: readonly { permission?: string; report: Report }[],
    private readonly columns: readonly { permission: string; slug: string; added: AddedColumns }[],
  ) {}

  static from(this: void, get: Locator): ReportShelf {
    const contributions = get(Contributions);
    const others = contributions
      .to(addedReports)
      .flatMap(({ permission, source }) => get(source).reports.map((report) => ({ permission, report })));
    return new ReportShelf(
      get(Acl),
      [...REPORTS.map((report) => ({ report })), ...others],
      contributions.to(addedColumns).map(({ columns, ...rest }) => ({ ...rest, added: get(columns) })),
    );
  }

  allFor(user: Identity): Report[] {
    const isAllowed = ({ permission }: { permission?: string }): boolean =>
      !permission || this.acl.allows(user, permission);
    return this.reports
      .filter(isAllowed)
      .map(({ report }) =>
        this.columns
          .filter((columns) => columns.slug === report.slug && isAllowed(columns))
          .reduce((wider, { added }) => withColumns(wider, added), report),
      );
  }

  get(user: Identity, slug: string | undefined): Report {
    const report = this.allFor(user).find((each) => each.slug === slug);
    if (report) return report;
    throw this.reports.some((each) => each.report.slug === slug) ? new AccessDenied() : new NotFound();
  }
}
