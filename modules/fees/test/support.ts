import { Settings, SYSTEM } from '#core';
import { storeEvents } from '../../reports/test/support';
import { feeSettings } from '../src/settings/fee-settings';

export { linesAt, MAY } from '../../reports/test/support';

export const APRIL = { from: '4/1/23', to: '4/30/23' };
export const SO_FAR_IN_MAY = { from: '5/1/23', to: '5/10/23' };

/** Unless they say otherwise: Yolanda, who is certified, at an hour's plea on May 8 at 10. */
export const schedule = (office, ...events) => storeEvents(office, events);

export const cancelledOn = (cancellationDate, cancellationTime) => ({
  cancelled: true,
  cancellationDate,
  cancellationTime,
});

export const setUp = (office, settings) => office.get(Settings).save(SYSTEM, feeSettings, settings);

export const dayUrl = (office, date = '2023-05-08', name = 'yolanda') =>
  `/admin/fees/interpreters/${office.ids[name]}/${date}`;

/** Returns the draft's address. */
export async function draft(visitor, period, interpreter = 'Peña') {
  const answer = await visitor.submit('/admin/fees/statements/add', { interpreter, ...period });
  if (answer.status !== 303) throw new Error(`The draft was refused: ${JSON.stringify(answer.errors)}`);
  return answer.location;
}

export async function approved(visitor, period) {
  const url = await draft(visitor, period);
  const answer = await (await visitor.get(url)).press('Approve');
  if (answer.status !== 303) throw new Error(answer.text('#refusal'));
  return url;
}

export async function addRate(visitor, kind, fields) {
  let answer = await visitor.submit(`/admin/fees/rates/${kind}/add`, fields);
  if (answer.status === 409) answer = await answer.press('Save anyway');
  if (answer.status !== 303) throw new Error(`The rate was refused: ${JSON.stringify(answer.errors)}`);
}
