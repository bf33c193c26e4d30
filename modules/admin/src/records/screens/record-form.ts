import { Form, valuesForEditing } from '#core';
import { type Request, type Result, type Values, view } from '#mvc';
import type { Property } from '../property';
import type { RecordBook } from '../record-book';
import type { Stored } from '../record-kind';
import type { Screen } from './screen';

/** The form for one record, or for a new one. */
export class RecordForm<Details> {
  constructor(
    private readonly screen: Screen<Details>,
    readonly book: RecordBook<Details>,
    readonly stored: Stored<Details> | undefined,
  ) {}

  startingValues({ query }: Pick<Request, 'query'>): Values {
    const values = this.book.valuesOf(this.stored?.details);
    if (this.stored) return valuesForEditing(values, this.stored.version);
    const presets = Object.entries(query).filter(([name]) => this.book.kind.presets?.includes(name));
    return { ...values, ...Object.fromEntries(presets) };
  }

  /**
   * A browser sends nothing for a cleared tick box, just as for a field that wasn't there. So the form says which
   * fields it asked for, and the rest keep their values.
   */
  sent(request: Pick<Request, 'query' | 'body'>): Form {
    const asked = new Form(request.body).value('asked').split(' ');
    const body = this.screen.tailoring.gather?.(request.body) ?? request.body;
    const { version, original, ...starting } = this.startingValues(request);
    const values = Object.entries(starting).map(([name, current]) => {
      const value = body[name] ?? (asked.includes(name) ? '' : (current ?? ''));
      return [name, Array.isArray(current) ? [value].flat().filter(Boolean) : value] as const;
    });
    return new Form({ ...body, ...Object.fromEntries(values) });
  }

  async page(
    form: Form,
    status: number,
    more: { conflict?: object; wasDeleted?: boolean } = {},
  ): Promise<Result> {
    const { book, stored, screen } = this;
    const hidden = (await screen.tailoring.hidden?.(form.values)) ?? [];
    const labels = screen.tailoring.labels?.(form.values) ?? {};
    const locks = await book.locksOn(stored);
    const current = book.valuesOf(stored?.details);

    const fields = Object.entries<Property<unknown>>(book.properties).map(([name, { label, control }]) => {
      const lock = locks[name];
      // A field that can't be changed shows what it holds, whatever was sent.
      if (lock) form.values = { ...form.values, [name]: current[name] };
      const inUse = [...form.list(name), current[name]].flat();
      return {
        ...control,
        name,
        label: labels[name] ?? label,
        options: control.options?.filter(({ value, active }) => active || inUse.includes(String(value))),
        isHidden: hidden.includes(name) && !form.errors.has(name),
        isLocked: Boolean(lock),
        ...(lock && { hint: `${lock}.`, attrs: { disabled: true } }),
      };
    });
    const name = stored && book.nameOf(stored.details);
    const variables = { kind: book.kind, lists: book.context.lists, stored, name, form, fields, ...more };
    return view(variables, { template: 'records/form', status });
  }
}
