import { encode } from 'iconv-lite';
import { countsOf, lines, rowsOf, useImports } from './importing';
import { HEADER, ROWS, text, withSheetXml, workbook } from './sample-roster';

const desk = useImports();
const added = async (content, choices = undefined) =>
  (await desk.preview('interpreters', content, choices)).texts('#added td:last-child');

const EXPECTED = [
  'Last name: Muñoz · First name: José · Middle name: A. · Hat: contract court interpreter · Active: yes · Languages: French (PQ), Spanish (AO) · E-mail: jose@agency.example · Mobile phone: (212) 555-0101 · Oath date: 03/15/2021',
  'Last name: O’Hara · First name: Zoë · Hat: contract court interpreter · Active: no · Languages: German · E-mail: zoe@agency.example · Mobile phone: (212) 555-0102 · Oath date: 01/02/2020',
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
    'tabs, with most cells quoted': text('\t').replace(/[^\t\r\n]+/g, '"$&"'),
    'an empty first column': text('\t').replace(/^(?=.)/gm, '\t'),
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
  expect(american.text('#added')).toContain('Oath date: 01/02/2020');
  expect((await desk.preview('interpreters', file('01.02.2020'))).text('#verdict')).toContain(
    'Choose the order',
  );
  expect((await added(file('01.02.2020'), { dates: 'day-first' }))[0]).toContain('Oath date: 02/01/2020');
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

test('a value that could be a heading is not taken for one', async () => {
  const people = await desk.preview('people', 'Who,Job\nAl Yu,AUSA\nBo Xu,Attorney', {
    columnA: 'Whole name',
  });
  expect(people.texts('#refused td:first-child')).toEqual(['2', '3']);
  const places = await desk.preview('locations', 'Name\nLobby\nCafeteria\nRoom', { assume: 'public area' });
  expect(countsOf(places)).toEqual(['3 to add']);
});
