import { strToU8, unzipSync, zipSync } from 'fflate';
import { countsOf, rowsOf, useImports } from './importing';
import { HEADER, withSheetXml, workbook } from './sample-roster';

const desk = useImports();
const refusal = async (content) => (await desk.upload('interpreters', content)).errors.file;

test('a stray byte in UTF-8 is traced to its row', async () => {
  const content = Buffer.concat([Buffer.from('Name,Languages,City\nAl Muñoz,Thai,Troy'), Buffer.of(0xff)]);
  const page = await desk.preview('interpreters', content, { encoding: 'utf-8' });
  expect(rowsOf(page, 'refused')).toEqual([expect.stringMatching(/^2 Al Muñoz City .*wrong encoding/)]);
});

test('a stray quotation mark is text, but a damaged row is named', async () => {
  expect((await desk.preview('people', 'Name,Hat\nRobert "Bob" A. Roy,AUSA')).text('#added')).toContain(
    'Robert "Bob"',
  );
  expect(await refusal('Name,Languages\n\n"Al Yu,Thai\nBo Xu,Thai')).toContain('row 3 is never closed');
  expect(await refusal('Name,Languages\n"Al Yu,Thai\n"Xu, Bo",Thai')).toContain('row 2 is never closed');
  const page = await desk.preview('interpreters', 'Name,Languages\nAl Yu,Thai\nXu, Bo,Thai\nJosÃ© Paz,Thai');
  expect(rowsOf(page, 'refused')).toEqual([
    expect.stringContaining('more cells than there are headings'),
    expect.stringContaining('wrong encoding'),
  ]);
});

test('a control character or a footnote’s star is named with its row', async () => {
  const page = await desk.preview('interpreters', 'Name,Languages,City\nAl Yu,Thai,Tro\0y\nBo Xu*,Thai');
  expect(rowsOf(page, 'refused')).toEqual([
    expect.stringMatching(/^2 .*control characters/),
    expect.stringMatching(/^3 .*without digits or signs/),
  ]);
});

test('a formula that has failed is not taken for an empty cell', async () => {
  const content = await withSheetXml((xml) =>
    xml.replace(/<c r="D2".*?<\/c>/, '<c r="D2" t="e"><v>#REF!</v></c>'),
  );
  expect(rowsOf(await desk.preview('interpreters', content), 'refused')[0]).toContain('E-mail “#REF!”');
});

test('what is no spreadsheet is refused with the cause', async () => {
  expect(await refusal('\r\n,,\r\n')).toBe('The file is empty.');
  expect(await refusal('%PDF-1.7')).toContain('not a CSV or Excel file');
  expect(await refusal(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).toContain('old Excel file');
  expect(await refusal((await workbook([HEADER])).subarray(0, 900))).toContain('damaged');
  expect(await refusal(zipSync({ 'content.xml': strToU8('<a/>') }))).toContain('not an Excel workbook');
});

test('a file past the limits is refused, whatever a zip says of its size, and is not kept', async () => {
  const rows = (count) => `Name\n${'Al Yu\n'.repeat(count)}`;
  expect(await refusal(Buffer.alloc(10 * 1024 * 1024 + 1, 'a'))).toContain('larger than 10 MB');
  expect(await refusal(rows(50_001))).toContain('more than 50,000 rows');

  const packed = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(11 * 1024 * 1024) }, { level: 1 }));
  packed.writeUInt32LE(100, 22);
  packed.writeUInt32LE(100, packed.lastIndexOf('PK\x01\x02') + 24);
  expect(await refusal(packed)).toContain('Once unzipped');
  const farAway = (cell) => (xml) =>
    xml.replace('</sheetData>', `<row><c r="${cell}"><v>1</v></c></row></sheetData>`);
  expect(await refusal(await withSheetXml(farAway('Z1048576')))).toContain('more than 50,000 rows');
  expect(await refusal(await withSheetXml(farAway('XFD9')))).toContain('more than 256 columns');

  expect(await desk.office.count('import_uploads')).toBe(0);
  expect((await desk.upload('interpreters', rows(50_000))).status).toBe(303);
  const largest = await desk.preview('interpreters', 'Name,Hat\nAl Yu,'.padEnd(10 * 1024 * 1024, 'a'));
  expect(rowsOf(largest, 'refused')).toEqual([expect.stringMatching(/^.{0,200}far too long.$/)]);
});

test('a small workbook that unfolds into endless text is refused', async () => {
  const row = (number) =>
    `<row r="${number}">${[...'ABCDEFGHIJ'].map((column) => `<c r="${column}${number}" t="s"><v>0</v></c>`).join('')}</row>`;
  const parts = unzipSync(await workbook([HEADER]));
  const rows = Array.from({ length: 2000 }, (_, index) => row(index + 1)).join('');
  parts['xl/worksheets/sheet1.xml'] = strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
  parts['xl/sharedStrings.xml'] = strToU8(`<sst><si><t>${'é'.repeat(32_000)}</t></si></sst>`);
  expect(await refusal(zipSync(parts))).toContain('12,000,000 characters');
});

test('endless empty rows and cells are passed over, and too many filled ones refused', async () => {
  const padded = `Name,Languages,City,ZIP\nAl Yu,Thai${','.repeat(5_000_000)}\n${',,\n'.repeat(300_000)}Bo Xu,Thai`;
  expect(countsOf(await desk.preview('interpreters', padded))).toEqual(['2 to add']);
  expect(await refusal(`Name\nAl Yu${',a'.repeat(2_000_000)}`)).toContain('more than 256 columns');
  expect(await refusal(`${'a,'.repeat(99)}a\n`.repeat(26_000))).toContain('2,500,000 cells');
});
