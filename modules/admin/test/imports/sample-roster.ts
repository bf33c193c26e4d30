import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeWorkbook from 'write-excel-file/node';

export const HEADER = [
  'Last name',
  'First name',
  'Middle name',
  'E-mail',
  'Mobile phone',
  'Languages',
  'Oath date',
  'Active',
];
export const ROWS = [
  [
    'Muñoz',
    'José',
    'A.',
    'jose@agency.example',
    '(212) 555-0101',
    'French (PQ); Spanish (AO)',
    '2021-03-15',
    'yes',
  ],
  ['O’Hara', 'Zoë', '', 'zoe@agency.example', '(212) 555-0102', 'German', '2020-01-02', 'no'],
];
export const text = (delimiter = ',', end = '\r\n', rows = [HEADER, ...ROWS]) =>
  rows
    .map((row) => row.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter) + end)
    .join('');
export const workbook = (...sheets) =>
  writeWorkbook(
    sheets.map((data, index) => ({ data, sheet: `Sheet ${index + 1}`, dateFormat: 'm/d/yy' })),
  ).toBuffer();

export async function withSheetXml(change) {
  const parts = unzipSync(await workbook([HEADER, ...ROWS]));
  const name = 'xl/worksheets/sheet1.xml';
  return Buffer.from(zipSync({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) }));
}
