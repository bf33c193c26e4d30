import { CourtClock, dateOr404, isIsoDate, type IsoDate, parseDate, partsOf } from '#core';
import { injectable, notModified, redirect, type Request, type Result, Router, view } from '#mvc';
import { BOARD_KINDS, type BoardChoice, Boards } from './boards';
import { languageFilterOf } from './language-filter';

/** Cookies and not the session, so that viewing a page writes nothing. */
const DATE_COOKIE = 'office.schedule-date';
const LANGUAGE_COOKIE = 'office.schedule-language';

@injectable()
export class ScheduleController {
  constructor(
    private readonly boards: Boards,
    private readonly clock: CourtClock,
    private readonly router: Router,
  ) {}

  day(request: Request): Promise<Result> {
    return this.show(request, 'day');
  }

  week(request: Request): Promise<Result> {
    return this.show(request, 'week');
  }

  timeline(request: Request): Promise<Result> {
    return this.show(request, 'timeline');
  }

  go(request: Request): Result {
    const parsed = parseDate(request.input('date').slice(0, 100), this.clock.today());
    if ('problem' in parsed) request.flash('danger', `${parsed.problem}.`);
    const date = 'value' in parsed ? parsed.value : this.rememberedDate(request);
    return redirect(this.router.url(`schedule.${kindIn(request)}`, partsOf(date)));
  }

  async poll(request: Request): Promise<Result> {
    const choice = {
      kind: kindIn(request),
      date: dateOr404(request.input('date')),
      language: languageFilterOf(request.input('language')),
    };
    const tag = this.boards.tagOf(choice);
    // A proxy that compresses marks the tag as weak.
    if (request.header('If-None-Match')?.replace(/^W\//, '') === tag) return notModified();
    return view(await this.boards.build(choice), {
      template: 'schedule/body',
      terminal: true,
      headers: { ETag: tag },
    });
  }

  moved(): Result {
    return redirect(this.router.url('schedule'));
  }

  private async show(request: Request, kind: BoardChoice['kind']): Promise<Result> {
    const { year, month = '', day = '1' } = request.params;
    const date = year
      ? dateOr404(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`)
      : this.rememberedDate(request);
    const language = languageFilterOf(request.input('language'), request.cookie(LANGUAGE_COOKIE));
    request.setCookie(DATE_COOKIE, `${date}.${this.clock.today()}`);
    request.setCookie(LANGUAGE_COOKIE, language === 'all' ? undefined : language);
    return view(await this.boards.build({ kind, date, language }), { template: 'schedule/board' });
  }

  /** The day last looked at, but only until midnight: each morning opens on today. */
  private rememberedDate(request: Request): IsoDate {
    const [date = '', seenOn] = request.cookie(DATE_COOKIE)?.split('.') ?? [];
    return seenOn === this.clock.today() && isIsoDate(date) ? date : this.clock.today();
  }
}

function kindIn(request: Request): BoardChoice['kind'] {
  return BOARD_KINDS.find((kind) => kind === request.input('view')) ?? 'day';
}
