import { type CourtClock, docketOf, exportTable, type Form } from '#core';
import { HttpError, type Request, type Result, view } from '#mvc';
import { chartOf } from '../counting/chart';
import type { EventReader } from '../counting/event-reader';
import { MOST_ON_A_PAGE, pageOfEntries, tableOfEntries } from '../counting/listing';
import type { Entry, Report } from '../counting/report';
import { type Selection, selectionIn } from '../counting/selection';
import { tableOfTally, tally } from '../counting/tally';
import { readPeriod } from '../periods/period-form';
import { type Period, PRESETS } from '../periods/presets';
import { REPORTS } from '../reports/all-reports';

interface Asked {
  readonly report: Report;
  readonly period: Period;
  readonly form: Form;
}

export class ReportsController {
  constructor(
    private readonly reader: EventReader,
    private readonly clock: CourtClock,
  ) {}

  list(): Result {
    return view({ reports: REPORTS });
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
    const report = REPORTS.find(({ slug }) => slug === request.params.report);
    if (!report) throw new HttpError(404);
    const { form, period } = readPeriod(request.query, this.clock.today(), report.usualPeriod);
    return period ? respond({ report, period, form }) : this.page({ report, form }, 'reports/show', 422);
  }

  private async *entries({ report, period }: Asked, selection?: Selection): AsyncGenerator<Entry[]> {
    for await (const { events, calendar } of this.reader.inSteps(period)) {
      yield report.entriesOf(events, calendar).filter((entry) => selection?.includes(entry) ?? true);
    }
  }

  private page(variables: object, template = 'reports/show', status = 200): Result {
    const shared = { reports: REPORTS, presets: PRESETS, now: this.clock.now(), docketOf, MOST_ON_A_PAGE };
    return view({ ...shared, ...variables }, { template, status });
  }
}

function fileName({ report, period }: Asked): string {
  return `${report.slug}-${period.from}-to-${period.to}`;
}
