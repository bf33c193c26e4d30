import { Catalog, CourtClock, type Form, formatDate, formatTime, Office, People } from '#core';
import { injectable, type Result, type Values, view } from '#mvc';
import {
  type Cancellation,
  type EventDetails,
  type FormContext,
  readCancellation,
  readEvents,
  type StoredEvent,
} from '#scheduling';
import { eventOptions } from './event-options';

/** The one form that adds, repeats and edits events. */
@injectable()
export class EventForms {
  constructor(
    private readonly catalog: Catalog,
    private readonly people: People,
    private readonly office: Office,
    private readonly clock: CourtClock,
  ) {}

  requestedNow(): Values {
    const { date, time } = this.clock.now();
    return { submissionDate: formatDate(date, 'typed'), submissionTime: formatTime(time) };
  }

  /** One event for each date, earliest first, or none if the form has errors. */
  async read(form: Form, stored?: StoredEvent): Promise<EventDetails[]> {
    return readEvents(form, await this.contextOf(stored));
  }

  async readCancellation(form: Form, stored: StoredEvent): Promise<Cancellation | undefined> {
    return readCancellation(form, await this.contextOf(stored));
  }

  async page(
    form: Form,
    status: number,
    about: { stored?: StoredEvent; conflict?: object } = {},
  ): Promise<Result> {
    const options = eventOptions(await this.contextOf(about.stored), form, about.stored?.event);
    return view({ form, options, ...about }, { template: 'events/form', status });
  }

  private async contextOf(stored: StoredEvent | undefined): Promise<FormContext> {
    return {
      lists: await this.catalog.lists(),
      people: await this.people.offered(stored?.details.submitterId),
      now: this.clock.now(),
      defaultCaseOffice: this.office.settings.defaultCaseOffice,
      current: stored?.details,
    };
  }
}
