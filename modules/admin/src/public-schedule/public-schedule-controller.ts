import { CourtClock, dateFrom, field, Form, partsOf } from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { PublicDays } from './public-days';

const template = 'public-schedule/day';

@injectable()
export class PublicScheduleController {
  constructor(
    private readonly days: PublicDays,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  async day(request: Request): Promise<Result> {
    const { year, month, day, language = request.input('language') } = request.params;
    const date = year ? dateFrom(Number(year), Number(month), Number(day)) : this.clock.today();
    if (!date) throw new HttpError(404, 'There is no such date.');
    return view({ ...(await this.days.day(date, language)), form: new Form({ language }) }, { template });
  }

  async go(request: Request): Promise<Result> {
    const form = new Form(request.query);
    const input = form.read({ date: field.date(this.clock.today()), shown: field.date(this.clock.today()) });
    const language = form.value('language');
    if (!input)
      return view(
        { ...(await this.days.day(this.clock.today(), language)), form },
        { template, status: 422 },
      );
    const date = partsOf(input.date ?? input.shown ?? this.clock.today());
    return redirect(this.router.url('public-schedule.day', { ...date, language: language || undefined }));
  }

  async lobby(): Promise<Result> {
    return view(await this.days.lobby(), { terminal: true });
  }

  async lobbyRows(): Promise<Result> {
    return view(await this.days.lobby(), { terminal: true });
  }
}
