import { type Cell, CourtClock, exportTable, field, Form, pageOf, renderBody } from '#core';
import { HttpError, injectable, type Request, type Result, view } from '#mvc';
import { type HistoryFilter, HistoryLog } from './history-log';

const COLUMNS = [
  'Date',
  'Time',
  'Who',
  'From address',
  'Log',
  'Record',
  'Record number',
  'Account',
  'Action',
  'Details',
];

@injectable()
export class HistoryLogController {
  constructor(
    private readonly log: HistoryLog,
    private readonly clock: CourtClock,
  ) {}

  async list(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const filter = this.filterIn(form);
    const total = filter ? await this.log.count(filter) : 0;
    const page = await pageOf(request, total, (range) => (filter ? this.log.list(filter, range) : []));
    return view({ form, page, choices: await this.log.choices() }, { status: filter ? 200 : 422 });
  }

  export(request: Request): Result {
    const form = new Form(request.query);
    const filter = this.filterIn(form);
    if (!filter) throw new HttpError(422, `${[...form.errors.values()].join('. ')}.`);
    return exportTable('history', request.params.format, { columns: COLUMNS, rows: this.rows(filter) });
  }

  private filterIn(form: Form): HistoryFilter | undefined {
    const date = field.date(this.clock.today(), 'behind');
    return form.read(
      {
        text: field.text(200),
        channel: field.oneOf(['change', 'security']),
        subject: field.text(40),
        user: field.wholeNumber(1, 999_999_999),
        from: date,
        to: date,
      },
      ({ from, to }) => ({ to: from && to && to < from && 'Enter a last day that is not before the first' }),
    );
  }

  private async *rows(filter: HistoryFilter): AsyncGenerator<Cell[]> {
    for await (const entry of this.log.all(filter)) {
      const { date, time } = this.clock.momentOf(entry.recordedAt);
      const details = renderBody([{ changes: entry.changes }, ...entry.notes]).text.trim();
      yield [
        date,
        time,
        entry.author,
        entry.address,
        entry.channel,
        entry.subject,
        entry.subjectId,
        entry.about,
        entry.action,
        details,
      ];
    }
  }
}
