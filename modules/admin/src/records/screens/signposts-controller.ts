import { injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { holidays } from '../calendar/holidays';
import { hats } from '../lookups/hats';
import { cancellationReasons, credentials, judgeKinds, locationTypes } from '../lookups/small-lists';

const ACTIVE = new Map([
  ['0', 'no'],
  ['-1', 'all'],
]);

const CLEARANCE = new Map([
  ['1', 'valid'],
  ['0', 'expired'],
  ['-2', 'none'],
]);

/** The page of lists that the menu has no room for, and the predecessor's URLs that carry a filter in their path. */
@injectable()
export class SignpostsController {
  constructor(private readonly router: Router) {}

  lists(): Result {
    return view({ kinds: [cancellationReasons, credentials, hats, holidays, judgeKinds, locationTypes] });
  }

  roster({ params: { last, first = '', language, active = '', security = '' } }: Request): Result {
    return redirect(
      this.router.url('interpreters.list', {
        name: last && `${last} ${first}`.trim(),
        language: language === '0' ? undefined : language,
        active: last ? 'all' : ACTIVE.get(active),
        clearance: CLEARANCE.get(security),
      }),
    );
  }

  person(request: Request): Result {
    return redirect(this.router.url('people.show', { id: request.id() }));
  }

  locations(request: Request): Result {
    return redirect(this.router.url('locations.list', { type: request.id() }));
  }

  newLocation(request: Request): Result {
    return redirect(this.router.url('locations.add', { typeId: request.id() }));
  }

  closings({ params: { year } }: Request): Result {
    return redirect(this.router.url('closings.list', { year }));
  }
}
