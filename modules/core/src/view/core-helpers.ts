import { type HelperFactory, injectable, Navigation, Router, type ViewContext } from '#mvc';
import { Acl } from '../access/acl';
import { CsrfTokens } from '../access/csrf-tokens';
import { CourtClock } from '../calendar/court-clock';
import { minutesOf, partsOf } from '../calendar/dates';
import { formatDate, formatMinutes, formatMoment, formatTime } from '../calendar/format';
import { changeComparer } from '../history/changes';
import { Office } from '../settings/office';
import { groupBy } from '../text/group-by';
import { capitalized, counted } from '../text/words';
import { Assets } from './assets';
import { attributes } from './attributes';
import { icon } from './icons';
import { fullName, listName } from '../people/names';
import { renderMarkdown } from '../text/markdown';
import { phoneUrl } from '../text/phone';

const FORMATTERS = {
  date: formatDate,
  time: formatTime,
  moment: formatMoment,
  minutes: formatMinutes,
  dateParts: partsOf,
  counted,
  capitalized,
  groupBy,
  icon,
  attributes,
  fullName,
  listName,
  minutesOf,
  phoneUrl,
  markdown: renderMarkdown,
};

@injectable()
export class CoreHelpers implements HelperFactory {
  constructor(
    private readonly acl: Acl,
    private readonly router: Router,
    private readonly navigation: Navigation,
    private readonly tokens: CsrfTokens,
    private readonly assets: Assets,
    private readonly office: Office,
    private readonly clock: CourtClock,
  ) {}

  helpersFor({ request }: ViewContext): object {
    const may = (permission: string): boolean => this.acl.allows(request.identity, permission);
    const tokenField = (token: string): string => `<input type="hidden" name="_csrf" value="${token}">`;
    let userToken: string | undefined;
    const helpers = {
      user: request.identity,
      office: this.office.settings,
      today: this.clock.today(),
      here: request.url,
      partsOfChange: changeComparer(),
      may,
      mayVisit: (route: string) => may(this.router.route(route).permission),
      menu: () => this.navigation.menu(may, request.path),
      assetUrl: (name: string) => this.assets.url(name),
      csrfField: () => tokenField((userToken ??= this.tokens.forUser(request))),
      publicCsrfField: () => tokenField(this.tokens.forVisitor(request)),
      stamp: (instant: Date | null) => {
        const moment = instant && this.clock.momentOf(instant);
        return moment ? formatMoment(moment.date, moment.time) : '';
      },
    };
    return Object.assign(helpers, FORMATTERS);
  }
}
