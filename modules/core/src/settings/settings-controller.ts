import { redirect, type Request, type Result, type Values, view } from '#mvc';
import { StaleVersion } from '../database/unit-of-work';
import { openForm } from '../forms/drafts';
import { rebase, valuesForEditing } from '../forms/editing';
import { Form } from '../forms/form';
import { actorOf } from '../history/history-entry';
import type { Settings, SettingsGroup } from './settings';

/** How a group of settings goes into its form, and comes back. */
export interface SettingsForm<T extends object> {
  readonly group: SettingsGroup<T>;
  valuesOf(settings: T): Values;
  /** Undefined if the form has errors. */
  read(form: Form): Partial<T> | undefined;
  /** What the template needs beside the form. */
  variables(form: Form, request: Request): object;
  /** In place of "The settings are saved." */
  confirmation?(form: Form): string | undefined;
}

export class SettingsController<T extends object> {
  constructor(
    private readonly forms: SettingsForm<T>,
    private readonly settings: Settings,
  ) {}

  async show(request: Request): Promise<Result> {
    return this.page(request, openForm(request, await this.editable()), 200);
  }

  async save(request: Request): Promise<Result> {
    const form = new Form(request.body);
    const input = this.forms.read(form);
    if (!input) return this.page(request, form, 422);
    try {
      await this.settings.save(actorOf(request), this.forms.group, input, form.version);
    } catch (error) {
      if (!(error instanceof StaleVersion)) throw error;
      return this.page(request, form, 409, { entries: [], contested: rebase(form, await this.editable()) });
    }
    request.flash('success', this.forms.confirmation?.(form) ?? 'The settings are saved.');
    return redirect(request.path);
  }

  private async editable(): Promise<Values> {
    const { values, version } = await this.settings.read(this.forms.group);
    return valuesForEditing(this.forms.valuesOf(values), version);
  }

  private page(request: Request, form: Form, status: number, conflict?: object): Result {
    return view({ ...this.forms.variables(form, request), form, conflict }, { status });
  }
}
