import { buffer } from 'node:stream/consumers';
import { exportTable } from '#core';
import { countsOf, lines, rowsOf, useImports } from './importing';

const desk = useImports();
const { office } = desk;

const FILES = {
  languages: lines('Language,Notes', 'Quechua,"=1+1, ""quoted""\nand a second line"', "SPANISH,'-main"),
  locations: lines(
    'Name,Type,Building',
    '11A,courtroom,North Annex',
    'North Annex,courthouse,',
    '2,holding cell,annex',
  ),
  judges: lines(
    'Judge,Type,Courthouse,Courtroom',
    'Hon. Ida B. Quill,Magistrate Judge,North Annex,Courtroom 11A',
    '"Tarn, Omar, Jr.",U.S. District Judge,,9B',
  ),
  people: lines('Name,Role,Phone,Cell', 'Lee Vance,Defense Attorney,212 555 0111 ext. 4,+44 20 7946 0000'),
  interpreters: lines(
    'Name,Type,Languages,State,Zip,Banned by,Clearance',
    '"Huamán, Rosa",Staff,Quechua / Español (AO),MA,2134,"Quill, Ida; Vance, Lee",45000',
  ),
};

async function importAll() {
  for (const [kind, content] of Object.entries(FILES)) await desk.import(kind, content);
}

test('an office sets itself up from its five lists', async () => {
  await importAll();
  expect(await desk.stored('languages', 'Spanish')).toMatchObject([
    { Comments: '-main', 'Covered by staff': 'yes' },
  ]);
  expect(await desk.stored('locations', '11A')).toHaveLength(2);
  expect(await desk.stored('judges', 'Quill')).toMatchObject([
    { 'First name': 'Ida', 'Middle name': 'B.', Kind: 'USMJ', 'Default location': '11A, North Annex' },
  ]);
  expect(await desk.stored('judges', 'Tarn Jr.')).toMatchObject([
    { 'Default location': '9B, Main Courthouse' },
  ]);
  expect(await desk.stored('people', 'Vance')).toMatchObject([
    { Hat: 'defense attorney', 'Office phone': '(212) 555-0111 x4', 'Mobile phone': '+44 20 7946 0000' },
  ]);
  expect(await desk.stored('interpreters', 'Huamán')).toMatchObject([
    {
      Hat: 'staff court interpreter',
      Languages: ['Quechua', 'Spanish (AO)'],
      ZIP: '02134',
      'Banned by': ['Quill, Ida (Judge)', 'Vance, Lee (defense attorney)'],
      'Security clearance date': '03/15/2023',
    },
  ]);
  expect(
    await office.select("SELECT user_id AS userId, notes FROM history WHERE subject = 'person'"),
  ).toEqual([{ userId: office.ids.manager, notes: '["Imported from list.csv, row 2"]' }]);
});

test('neither the same file again nor our own export of it changes anything', async () => {
  await importAll();
  for (const [kind, content] of Object.entries(FILES)) {
    const book = await desk.book(kind);
    const table = book.tableOf(await book.all());
    const exported = ['csv', 'xlsx'].map((format) =>
      buffer((exportTable(kind, format, table) as never).content),
    );
    for (const file of [content, ...(await Promise.all(exported))]) {
      const page = await desk.preview(kind, file);
      expect([kind, rowsOf(page, 'refused'), rowsOf(page, 'updated')]).toEqual([kind, [], []]);
      expect(countsOf(page)).toEqual([expect.stringMatching(/^\d+ unchanged$/)]);
    }
    expect((await desk.preview(kind, await exported[0])).$('.is-left-out')).toBeNull();
  }
});

test('an empty cell, a missing column or a poorer spelling erases nothing', async () => {
  await desk.import(
    'interpreters',
    'Name,E-mail,Languages,Phone,Active\nYOLANDA PENA,,"French, Spanish",2125550177,',
  );
  expect(await desk.stored('interpreters', 'Peña')).toMatchObject([
    {
      'First name': 'Yolanda',
      'E-mail': 'yolanda@court.example',
      Languages: ['French', 'Spanish (AO)'],
      'Mobile phone': '(212) 555-0177',
      Active: 'yes',
    },
  ]);
});

test('one refused row keeps every row out, and each fault is given with its row', async () => {
  const before = await office.count('people');
  const page = await desk.preview(
    'interpreters',
    lines(
      'Name,Languages,E-mail,Active,Credential',
      'Al Yu,Thai,al@agency.example',
      'Bo Xu,Spanich,not an address,maybe',
      'Cy Wu,Thai,al@agency.example',
      'Di Vu,"Thai, Lao",,,PQ',
      'Ed Tu',
    ),
  );
  expect(rowsOf(page, 'refused')).toEqual([
    expect.stringMatching(/^3 Bo Xu .*yes or no.*If it is Spanish.*E-mail “not an address”/),
    expect.stringMatching(/^4 Cy Wu .*Al Yu .* already has this e-mail address/),
    expect.stringMatching(/^5 Di Vu .*which language the credential “PQ” is for/),
    expect.stringMatching(/^6 Ed Tu Languages: /),
  ]);
  expect(page.$('[name=approved]')).toBeNull();
  expect((await page.submit({ approved: 'yes' })).status).toBe(409);
  expect(await office.count('people')).toBe(before);
});

test('an import cannot change the address, hat or standing of someone with an account', async () => {
  for (const [heading, value] of [
    ['E-mail', 'marco@elsewhere.example'],
    ['Hat', 'AUSA'],
    ['Active', 'no'],
  ]) {
    const page = await desk.preview('people', `Name,${heading}\nAlma Adler,${value}`);
    expect(rowsOf(page, 'refused')).toEqual([expect.stringContaining('has an account')]);
  }
});

test('a person goes by address and then by name, and namesakes stay apart', async () => {
  const file = lines(
    'Name,Hat,E-mail',
    'Jane Doe,AUSA,JANE@court.example',
    'John Poe,AUSA,one@court.example',
    'John Poe,AUSA,two@court.example',
    'Ana Peña,AUSA',
    'Ana Pena,AUSA',
    'Tom A. Hay,AUSA',
    'Tom B. Hay,AUSA',
  );
  await desk.import('people', file);
  expect(await office.select('SELECT last_name AS name FROM people WHERE id = ?', [office.ids.roe])).toEqual([
    { name: 'Doe' },
  ]);
  expect(countsOf(await desk.preview('people', file))).toEqual(['7 unchanged']);
  const page = await desk.preview(
    'people',
    'Name,Phone,E-mail\nJohn Poe,2125550100\nJim Doe,,jane@court.example',
    {
      assume: 'AUSA',
    },
  );
  expect(rowsOf(page, 'refused')).toEqual([
    expect.stringContaining('2 records have this name'),
    expect.stringContaining('already has this e-mail address'),
  ]);
});

test('a new address for a known name is pointed out', async () => {
  const page = await desk.preview('people', 'Name,E-mail\nJane Roe,roe@firm.example');
  expect(page.text('#verdict')).toContain('1 row is marked “Check”');
  expect(rowsOf(page, 'updated')).toEqual([expect.stringContaining('Is this the same person?')]);
});

test('several rows may be about one record, so long as they agree', async () => {
  await desk.import('interpreters', 'Name,Language,Phone\nAl Yu,Thai,\nAl Yu,Lao (PQ),2125550101');
  await desk.import('judges', 'Name,Kind,Phone\nIda Quill,USDJ,\nIda Quill,USDJ,2125550101');
  expect(await desk.stored('interpreters', 'Yu')).toMatchObject([{ Languages: ['Lao (PQ)', 'Thai'] }]);
  expect(await desk.stored('judges', 'Quill')).toMatchObject([{ 'Office phone': '(212) 555-0101' }]);
  const page = await desk.preview('interpreters', 'Name,Phone\nAl Yu,2125550101\nAl Yu,2125550102');
  expect(rowsOf(page, 'refused')).toEqual([expect.stringContaining('Row 2 is about the same record')]);
});

test('a long name is asked about once', async () => {
  const file = 'Name,Languages\nAna Pérez López,Spanish';
  expect(rowsOf(await desk.preview('interpreters', file), 'refused')[0]).toContain(
    'where the last name begins',
  );
  await desk.import('interpreters', file, { surnames: 'last-two' });
  expect(await desk.stored('interpreters', 'Pérez López')).toHaveLength(1);
  for (const surnames of ['', 'last-word'])
    expect(countsOf(await desk.preview('interpreters', file, { surnames }))).toEqual(['1 unchanged']);
});
