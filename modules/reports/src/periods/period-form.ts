import { field, Form, formatDate, type IsoDate, type Period } from '#core';
import type { Values } from '#mvc';
import { isPreset, type Preset, PRESETS } from './presets';

/** The dates in the query string, else its preset, else the usual one. Where there is no period, the form says why. */
export function readPeriod(query: Values, today: IsoDate, usual: Preset): { form: Form; period?: Period } {
  const form = new Form(query);
  const hasDates = query.from !== undefined || query.to !== undefined;
  const period = hasDates ? typedPeriod(form, today) : presetPeriod(form, today, usual);
  if (period) form.values = { from: formatDate(period.from, 'typed'), to: formatDate(period.to, 'typed') };
  return { form, period };
}

function typedPeriod(form: Form, today: IsoDate): Period | undefined {
  const date = field.date(today, 'behind');
  return form.read(
    { from: field.required(date, 'Enter the first day'), to: field.required(date, 'Enter the last day') },
    ({ from, to }) => ({ to: from && to && to < from && 'The last day must not be before the first' }),
  );
}

function presetPeriod(form: Form, today: IsoDate, usual: Preset): Period | undefined {
  const preset = form.value('preset') || usual;
  if (isPreset(preset)) return PRESETS[preset].on(today);
  form.refuse({ preset: 'Choose one of the periods below, or enter the dates' });
  return undefined;
}
