import { CourtClock, docketOf, exportTable, type Form, type Period } from '#core';
import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { EventReader } from '#scheduling';
import { chartOf } from '../counting/chart';
import { formatOf, FORMATS } from '../counting/formats';
import { MOST_ON_A_PAGE, pageOfEntries, tableOfEntries } from '../counting/listing';
import type { Entry, Report } from '../counting/report';
import { type Selection, selectionIn } from '../counting/selection';
import { tableOfTally, tally } from '../counting/tally';
import { ReportShelf } from '../extensions/report-shelf';
import { readPeriod } from '../periods/period-form';
import { PRESETS } from '../periods/presets';
import { formerReport } from './former-report';

interface Asked {
  readonly report: Report;
  readonly reports: readonly Report[];
  readonly period: Period;
  readonly form: Form;
}

@injectable()
export class ReportsController {
  constructor(
    private readonly shelf: ReportShelf,
    private readonly reader: EventReader,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  list(request: Request): Result {
    const former = formerReport(request);
    if (former) return redirect(this.router.url('reports.show', former));
    return view({ reports: this.shelf.allFor(request.user) });
  }

  show(request: Request): Promise<Result> {
    return this.answer(request, async (asked) => {
      const { summary } = asked.report;
      if (!summary)
        return this.page({ ...asked, page: await pageOfEntries(request, () => this.entries(asked)) });
      const figures = await tally(summary, this.entries(asked));
      return this.page({ ...asked, figures, chart: chartOf(summary, figures) });
    });
  }

  export(request: Request): Promise<Result> {
    return this.answer(request, async (asked) => {
      const { report } = asked;
      const table = report.summary
        ? tableOfTally(report.summary, await tally(report.summary, this.entries(asked)))
        : tableOfEntries(report, this.entries(asked));
      return exportTable(fileName(asked), request.params.format, table);
    });
  }

  events(request: Request): Promise<Result> {
    return this.answer(request, async (asked) => {
      const selection = selectionIn(request, asked.report);
      const page = await pageOfEntries(request, () => this.entries(asked, selection));
      return this.page({ ...asked, selection, page }, 'reports/events');
    });
  }

  exportEvents(request: Request): Promise<Result> {
    return this.answer(request, (asked) => {
      const table = tableOfEntries(asked.report, this.entries(asked, selectionIn(request, asked.report)));
      return exportTable(`${fileName(asked)}-events`, request.params.format, table);
    });
  }

  /** Whatever was asked for, a period that can't be read gets the report's form with its errors. */
  private async answer(
    request: Request,
    respond: (asked: Asked) => Result | Promise<Result>,
  ): Promise<Result> {
    const report = this.shelf.get(request.user, request.params.report);
    const { form, period } = readPeriod(request.query, this.clock.today(), report.usualPeriod);
    const asked = { report, reports: this.shelf.allFor(request.user), form };
    return period ? respond({ ...asked, period }) : this.page(asked, 'reports/show', 422);
  }

  private async *entries({ report, period }: Asked, selection?: Selection): AsyncGenerator<Entry[]> {
    for await (const step of this.reader.inSteps(period, report.scope)) {
      const entries = await report.entriesOf(step.events, step);
      yield entries.filter((entry) => selection?.includes(entry) ?? true);
    }
  }

  private page(variables: object, template = 'reports/show', status = 200): Result {
    const shared = { presets: PRESETS, now: this.clock.now(), docketOf, formatOf, FORMATS, MOST_ON_A_PAGE };
    return view({ ...shared, ...variables }, { template, status });
  }
}

function fileName({ report, period }: Asked): string {
  return `${report.slug}-${period.from}-to-${period.to}`;
}
