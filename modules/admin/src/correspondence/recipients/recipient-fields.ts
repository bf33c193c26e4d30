import { field, Form, openForm } from '#core';
import type { Request, Values } from '#mvc';
import { addressesField } from './addresses';

export const recipientFields = {
  to: addressesField(),
  cc: addressesField(),
  bcc: addressesField(),
  copyOffice: field.checkbox(),
};

/** With script each address comes as a value of its own, and without it they come as one line. */
export function formWithRecipients(values: Values): Form {
  const sent = new Form(values);
  const lines = ['to', 'cc', 'bcc'].map(
    (name) => [name, sent.list(name).filter(Boolean).join(', ')] as const,
  );
  return new Form({ ...values, ...Object.fromEntries(lines) });
}

/** `openForm`, for a form with recipients. */
export function openWithRecipients(request: Request, values: Values): Form {
  const form = openForm(request, values);
  form.values = formWithRecipients(form.values).values;
  return form;
}
