import fs from 'node:fs';
import path from 'node:path';
import { PASSWORD } from '#test';

/** No real number begins with 000. */
export const TYPED = { secretTaxpayerNumber: '000-45-6789', secretBirthDate: '7/23/1981' };
export const SHOWN = { 'Taxpayer number': '000-45-6789', 'Birth date': '07/23/1981' };
export const PLAINTEXT = /000-?45-?6789|1981-07-23|7(\/|%2F)23(\/|%2F)1981/;

export const formOf = (id) => `/admin/interpreters/${id}/vault`;
export const store = (visitor, id, fields = TYPED) => visitor.submit(formOf(id), fields);
export const reveal = (visitor, id, password = PASSWORD) =>
  visitor.submit(`${formOf(id)}/reveal`, { password });

export const keyFileOf = (office) => path.join(office.storage.environment.DATA_DIR, 'keys/vault.key');
export const secretsIn = (office) => fs.readFileSync(keyFileOf(office), 'utf8').match(/^\w+$/gm);

export const sealedIn = (office) =>
  office.select('SELECT taxpayer_number AS number, birth_date AS born FROM vault_entries ORDER BY id');

export async function keyIdsIn(office) {
  const values = (await sealedIn(office)).flatMap(Object.values).filter(Boolean);
  return [...new Set(values.map((sealed) => sealed.split('.')[1]))];
}
