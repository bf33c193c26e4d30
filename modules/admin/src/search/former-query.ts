import { Form, GENERIC_JUDGES, type ListedJudge } from '#core';
import type { Values } from '#mvc';

/** The names that InterpretersOffice gave these parameters, which bookmarks still carry. */
const FORMER_NAMES = new Map([
  ['event_type', 'eventType'],
  ['defendant-name', 'defendant'],
  ['interpreter_id', 'interpreter'],
  ['date-from', 'from'],
  ['date-to', 'to'],
]);

/** A search's query string as a form, whether its parameters are ours or the predecessor's. */
export function searchFormOf(
  { pseudo_judge: isGeneric, ...query }: Values,
  judges: readonly ListedJudge[],
): Form {
  const form = new Form(
    Object.fromEntries(Object.entries(query).map(([name, value]) => [FORMER_NAMES.get(name) ?? name, value])),
  );
  if (!form.value('judge') || ['', '0', 'false'].includes(String(isGeneric ?? ''))) return form;

  // There generic judges were numbered apart, and those that it installed are the ones that we do, in the same order.
  const installed = GENERIC_JUDGES[Number(form.value('judge')) - 1];
  const judge = judges.find(({ personId, name }) => personId === null && name === installed?.genericName);
  form.values = { ...form.values, judge: judge ? String(judge.id) : '' };
  form.refuse({
    judge: !judge && 'Choose the judge again. This link names one by a number that is no longer used',
  });
  return form;
}
