import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { exportTable, parsePhone } from '#core';

const TABLE = {
  columns: ['name', 'count'],
  rows: [
    ['Peña, "José"\n王', -2],
    ['=1+1', 0],
    ['<b>&', null],
  ],
};
const bytesOf = (format, table = TABLE) => buffer(exportTable('list', format, table).content);

test('CSV begins with a byte order mark, and defuses text that looks like a formula', async () => {
  const text = (await bytesOf('csv')).toString();
  expect(text[0]).toBe('\uFEFF');
  expect(parse(text, { bom: true })).toEqual([
    TABLE.columns,
    ['Peña, "José"\n王', '-2'],
    ["'=1+1", '0'],
    ['<b>&', ''],
  ]);
});

test('XLSX gives another reader the same cells', async () => {
  expect(await readSheet(await bytesOf('xlsx'))).toEqual([TABLE.columns, ...TABLE.rows]);
});

test.each(['csv', 'xlsx'])('%s draws rows only as they are wanted', async (format) => {
  let drawn = 0;
  function* rows() {
    while (drawn < 1_000_000) yield [`row ${++drawn}`];
  }
  let size = 0;
  for await (const chunk of exportTable('list', format, { columns: ['a'], rows: rows() }).content) {
    if ((size += chunk.length) > 20_000) break;
  }
  expect([size > 20_000, drawn < 100_000]).toEqual([true, true]);
});

test.each([
  ['212.555.0123', '(212) 555-0123'],
  ['+1 (212) 555–0123 ext. 45', '(212) 555-0123 x45'],
  ['12125550123', '(212) 555-0123'],
  ['+52 55 5555-0123', '+52 55 5555 0123'],
  ['555-0123', undefined],
  ['call me', undefined],
])('the phone number %s is %s', (typed, value) => {
  expect(parsePhone(typed).value).toBe(value);
});
