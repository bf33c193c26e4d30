import { Catalog, InvalidInput, named, StaleVersion, SYSTEM } from '#core';
import { useOffice } from '#test';
import { interpreters } from '../src/records/interpreters/interpreters';
import { languages } from '../src/records/lookups/languages';
import { locations } from '../src/records/lookups/locations';
import { judges } from '../src/records/people/judges';
import { people } from '../src/records/people/people';
import { Records } from '../src/records/records';

const office = useOffice();
const open = (kind) => office.get(Records).open(kind);
const idOf = async (list, name) => String(named((await office.get(Catalog).lists())[list].all, name).id);

const SAMPLES = [
  ['language', languages, async () => ({ name: 'Klingon' }), { comments: 'Rare' }],
  [
    'location',
    locations,
    async () => ({ name: 'Annex', typeId: await idOf('locationTypes', 'courthouse') }),
    { name: 'East Annex' },
  ],
  ['person', people, async () => ({ lastName: 'Cher', hatId: await idOf('hats', 'AUSA') }), { active: '' }],
  [
    'judge',
    judges,
    async () => ({ lastName: 'Ito', kindId: await idOf('judgeKinds', 'USMJ') }),
    { officePhone: '212.555.0111' },
  ],
  ['generic judge', judges, async () => ({ lastName: 'visiting judge', generic: 'on' }), { weight: '3' }],
  [
    'interpreter',
    interpreters,
    async () => ({
      lastName: 'Wu',
      email: 'wu@x.example',
      languages: [`${await idOf('languages', 'French')}:`],
    }),
    { oathDate: '2020-02-03' },
  ],
];

test.each(SAMPLES)(
  'one %s is added, changed once however often it is sent, and deleted',
  async (_, kind, sample, edit) => {
    const book = await open(kind);
    const { id, details } = await book.save(SYSTEM, await sample());
    const first = await book.get(id);
    expect(first.details).toEqual(details);

    const updated = await book.save(SYSTEM, edit, { before: first });
    expect(Object.keys(updated.changes)).toHaveLength(1);
    const second = await book.get(id);
    expect([second.version, second.details]).toEqual([2, updated.details]);
    expect((await book.save(SYSTEM, { ...(await sample()), ...edit }, { before: second })).outcome).toBe(
      'unchanged',
    );
    await expect(book.save(SYSTEM, edit, { before: first })).rejects.toThrow(StaleVersion);

    expect(await book.remove(SYSTEM, id, 2)).toEqual([]);
    expect(await book.find(id)).toBeUndefined();
    const history = await office.select('SELECT action FROM history WHERE subject = ? ORDER BY id', [
      kind.noun,
    ]);
    expect(history.map(({ action }) => action)).toEqual(['added', 'edited', 'deleted']);
  },
);

test('saves join the caller’s write, so that one refusal undoes them all', async () => {
  const before = await office.count('languages');
  const both = office.write(async () => {
    const book = await open(languages);
    await book.save(SYSTEM, { name: 'Klingon' });
    await book.save(SYSTEM, { name: 'KLINGON' });
  });
  await expect(both).rejects.toThrow(InvalidInput);
  expect(await office.count('languages')).toBe(before);
});
