import { type AuthoredEntry, Catalog, CourtClock, type Form, Office } from '#core';
import { injectable, type Request, type Result, view } from '#mvc';
import { Deadlines } from '../deadline/deadlines';
import type { RequestDetails } from '../records/request-details';
import type { StoredRequest } from '../records/request-records';
import { choicesFor, optionsIn } from './request-choices';
import { crossCheck, type FormContext, requestFields } from './request-fields';
import { detailsOf } from './request-values';
import { DuplicateRequest } from './request-writer';
import { type Requester, Requesters } from './requesters';

export interface Sheet extends FormContext {
  readonly requester: Requester;
  readonly stored: StoredRequest | undefined;
}

interface Extras {
  readonly conflict?: { entries: AuthoredEntry[]; contested: string[] };
  readonly duplicateId?: number;
}

/** Shows and reads the form with which a request is made or changed. */
@injectable()
export class RequestForms {
  constructor(
    private readonly requesters: Requesters,
    private readonly deadlines: Deadlines,
    private readonly catalog: Catalog,
    private readonly office: Office,
    private readonly clock: CourtClock,
  ) {}

  async sheetFor(request: Request, stored?: StoredRequest): Promise<Sheet> {
    const requester = await this.requesters.of(request);
    const lists = await this.catalog.lists();
    return {
      requester,
      stored,
      current: stored?.details,
      choices: choicesFor(requester, lists, stored?.details),
      calendar: lists.calendar,
      now: this.clock.now(),
      deadline: await this.deadlines.current(),
      defaultCaseOffice: this.office.settings.defaultCaseOffice,
    };
  }

  /** A request for each date, or none if anything is wrong. */
  read(form: Form, sheet: Sheet): RequestDetails[] {
    const input = form.read(requestFields(sheet), (partial) => crossCheck(partial, sheet));
    return input ? detailsOf(input) : [];
  }

  page(form: Form, sheet: Sheet, status: number, extras: Extras = {}): Result {
    const options = optionsIn(sheet.choices, sheet.requester);
    return view({ ...sheet, ...extras, form, options }, { template: 'requests/form', status });
  }

  /** The form again, after the write refused it. */
  refusal(form: Form, sheet: Sheet, error: unknown): Result {
    const duplicateId = error instanceof DuplicateRequest ? error.visibleId : undefined;
    return this.page(form, sheet, form.absorb(error), { duplicateId });
  }
}
