import {
  actorOf,
  field,
  Form,
  formatTime,
  openForm,
  rebase,
  type Settings,
  StaleVersion,
  valuesForEditing,
} from '#core';
import { redirect, type Request, type Result, type Router, type Values, view } from '#mvc';
import { ACTIONS, BOXES, GRID } from '../reactions/grid';
import { requestSettings } from './request-settings';

const fields = {
  businessDays: field.required(field.wholeNumber(0, 20), 'Enter how many business days of notice you need'),
  afternoonBegins: field.required(field.time(), 'Enter the time at which the afternoon begins'),
  weeklyList: field.checkbox(),
};

const ticked = (on: boolean | undefined): string => (on ? 'on' : '');

export class RequestSettingsController {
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
    const restores = form.value('restore') !== '';
    const switches = Object.fromEntries(
      BOXES.map(({ name, byDefault }) => [name, restores ? byDefault : form.value(name) !== '']),
    );
    try {
      await this.settings.save(actorOf(request), requestSettings, { ...input, switches }, form.version);
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      return page(form, 409, { entries: [], contested: rebase(form, await this.editable()) });
    }
    request.flash('success', restores ? 'The default reactions are restored.' : 'The settings are saved.');
    return redirect(this.router.url('request-settings'));
  }

  private async editable(): Promise<Values> {
    const { values, version } = await this.settings.read(requestSettings);
    const shown = {
      businessDays: String(values.businessDays),
      afternoonBegins: formatTime(values.afternoonBegins),
      weeklyList: ticked(values.weeklyList),
      ...Object.fromEntries(BOXES.map(({ name }) => [name, ticked(values.switches[name])])),
    };
    return valuesForEditing(shown, version);
  }
}

function page(form: Form, status: number, conflict?: object): Result {
  return view({ form, conflict, grid: GRID, actions: ACTIONS, boxes: BOXES }, { status });
}
