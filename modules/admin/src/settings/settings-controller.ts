import {
  actorOf,
  courtFields,
  field,
  Form,
  officeSettings,
  openForm,
  rebase,
  type Settings,
  StaleVersion,
  timeZoneOptions,
  valuesForEditing,
} from '#core';
import { redirect, type Request, type Result, type Router, type Values, view } from '#mvc';

const fields = {
  ...courtFields,
  officeEmail: field.required(field.email(), 'Enter the address at which the office reads its mail'),
  officePhone: field.phone(),
  defaultCaseOffice: field.wholeNumber(0, 99),
  tracksEndTimes: field.checkbox(),
};

export class SettingsController {
  constructor(
    private readonly settings: Settings,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    return page(openForm(request, await this.editable()), 200);
  }

  async save(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const input = form.read(fields);
    if (!input) return page(form, 422);
    try {
      await this.settings.save(actorOf(request), officeSettings, input, form.version);
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      return page(form, 409, { entries: [], contested: rebase(form, await this.editable()) });
    }
    request.flash('success', 'The settings are saved.');
    return redirect(this.router.url('settings.show'));
  }

  private async editable(): Promise<Values> {
    const { values, version } = await this.settings.read(officeSettings);
    const { defaultCaseOffice, tracksEndTimes, ...texts } = values;
    return valuesForEditing(
      {
        ...texts,
        defaultCaseOffice: String(defaultCaseOffice ?? ''),
        tracksEndTimes: tracksEndTimes ? 'on' : '',
      },
      version,
    );
  }
}

function page(form: Form, status: number, conflict?: object): Result {
  return view({ form, conflict, timeZones: timeZoneOptions(form.value('timeZone')) }, { status });
}
