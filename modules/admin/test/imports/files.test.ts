import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { encode } from 'iconv-lite';
import writeWorkbook from 'write-excel-file/node';
import { countsOf, lines, rowsOf, useImports } from './importing';

const desk = useImports();
const HEADER = [
  'Last name',
  'First name',
  'Middle name',
  'E-mail',
  'Mobile phone',
  'Languages',
  'Oath date',
  'Active',
];
const ROWS = [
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
const text = (delimiter = ',', end = '\r\n', rows = [HEADER, ...ROWS]) =>
  rows
    .map((row) => row.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter) + end)
    .join('');
const workbook = (...sheets) =>
  writeWorkbook(
    sheets.map((data, index) => ({ data, sheet: `Sheet ${index + 1}`, dateFormat: 'm/d/yy' })),
  ).toBuffer();
const added = async (content, choices = undefined) =>
  (await desk.preview('interpreters', content, choices)).texts('#added td:last-child');
const refusal = async (content) => (await desk.upload('interpreters', content)).errors.file;

async function withSheetXml(change) {
  const parts = unzipSync(await workbook([HEADER, ...ROWS]));
  const name = 'xl/worksheets/sheet1.xml';
  return Buffer.from(zipSync({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) }));
}

const EXPECTED = [
  'Last name: Muñoz · First name: José · Middle name: A. · Hat: contract court interpreter · Active: yes · Languages: French (PQ), Spanish (AO) · E-mail: jose@agency.example · Mobile phone: (212) 555-0101 · Oath date: Mon, Mar 15, 2021',
  'Last name: O’Hara · First name: Zoë · Hat: contract court interpreter · Active: no · Languages: German · E-mail: zoe@agency.example · Mobile phone: (212) 555-0102 · Oath date: Thu, Jan 2, 2020',
].map((values) => expect.stringContaining(values));

test('a list gives the same records however it was saved', async () => {
  const spellings = {
    clean: text(),
    'a byte-order mark': `\ufeff${text()}`,
    'UTF-16 with tabs': encode(text('\t'), 'utf16le', { addBOM: true }),
    'UTF-16, big end first': encode(text(), 'utf16be', { addBOM: true }),
    'UTF-16 without a mark': encode(text(), 'utf16le'),
    'Windows-1252 with semicolons': encode(text(';'), 'win1252'),
    'two encodings': Buffer.concat([
      Buffer.from(text(',', '\n', [HEADER, ROWS[0]])),
      encode(ROWS[1].join(), 'win1252'),
    ]),
    'decomposed accents': text().normalize('NFD'),
    'Unix line ends': text(',', '\n'),
    'old Mac line ends': text(',', '\r'),
    'a sep= line': `sep=|\r\n${text('|')}`,
    'a title, empty rows and a total': `Roster, as of May\n\n${text(';', '\n;;\n\n')}Total;2\n`,
    'the headings again': text(',', '\n', [HEADER, ROWS[0], HEADER, ROWS[1]]),
    'spaces round cells': text(' , '),
    'other headings, order and spellings': lines(
      'STATUS,Shoe size,cell #,email_address,Name,Language 1,Language 2,Date sworn',
      'Active,9,212.555.0101,José Muñoz <jose@agency.example>,"Muñoz, José A.",spanish - federally certified,FRENCH [pq],15-Mar-21',
      'Inactive,7,+1 212 555 0102,zoe@agency.example,Zoë O’Hara,German,N/A,"January 2, 2020"',
    ),
    'credentials apart, and the day first': lines(
      'Interpreter;Languages;Certification;Phone;E-Mail;Oath;Active?',
      'José A. Muñoz;Spanish and French;AO, PQ;2125550101.0;jose@agency.example;15/03/2021 00:00;X',
      'Ms. Zoë O’Hara;German;;212-555-0102;zoe@agency.example;02/01/2020;FALSE',
    ),
    'a workbook with a cover sheet and typed cells': await workbook(
      [['Kept by the office']],
      [
        ['Roster'],
        [],
        HEADER,
        ...ROWS.map((row) => [
          ...row.slice(0, 4),
          Number(row[4].replace(/\D/g, '')),
          row[5],
          new Date(row[6]),
          row[7] === 'yes',
        ]),
      ],
    ),
    'formatting in the last cell of the sheet': await withSheetXml((xml) =>
      xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'),
    ),
  };
  for (const [name, content] of Object.entries(spellings))
    expect([name, await added(content)]).toEqual([name, EXPECTED]);
});

test.each(['macintosh', 'cp850'])('text in %s is asked about, and then read', async (encoding) => {
  const content = encode('Name,Languages\nJosé Muñoz,Spanish', encoding);
  expect((await desk.preview('interpreters', content)).text('#verdict')).toContain('Choose the encoding');
  expect((await added(content, { encoding }))[0]).toContain('Last name: Muñoz · First name: José');
});

test('dates that could go either way are read month first with a note, unless something speaks against it', async () => {
  const file = (...dates) =>
    lines('Name,Languages,Oath', ...dates.map((date, at) => `Al ${'XY'[at]}u,Thai,${date}`));
  const american = await desk.preview('interpreters', file('1/2/2020'));
  expect(american.text('#notes')).toBe('Dates such as 1/2/2020 are read month first.');
  expect(american.text('#added')).toContain('Jan 2, 2020');
  expect((await desk.preview('interpreters', file('01.02.2020'))).text('#verdict')).toContain(
    'Choose the order',
  );
  expect((await added(file('01.02.2020'), { dates: 'day-first' }))[0]).toContain('Feb 1, 2020');
  expect(rowsOf(await desk.preview('interpreters', file('Mar 15', 'today')), 'refused')).toHaveLength(2);
});

test('a list of one column keeps the commas in its names', async () => {
  const page = await desk.preview('people', 'Name\nDoe, John\nPoe, Ann', { assume: 'AUSA' });
  expect(page.texts('#added td:nth-child(2)')).toEqual(['Doe, John', 'Poe, Ann']);
});

test('a file without headings loses no row', async () => {
  const choices = { headerRow: '0', layout: ':0', columnA: 'Name' };
  expect(countsOf(await desk.preview('languages', 'Quechua\nAymara', choices))).toEqual(['2 to add']);
});

test('a stray quotation mark is text, but a damaged row is named', async () => {
  expect((await added('Last name,First name,Languages\nRoy,Robert "Bob",French'))[0]).toContain(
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
});
