import fs from 'node:fs';
import { interfaceOf } from './interface';
import { Release } from './release';

test.each(Release.all())(
  'a program written against $name finds all that it relies on',
  async (release) => {
    const office = await release.openSqliteFile();
    const present = new Set(
      await interfaceOf(office, release.read('secrets.json')).finally(() => office.stop()),
    );
    const released = fs.readFileSync(release.file('interface.txt'), 'utf8').trim().split('\n');
    expect(released.filter((line) => !present.has(line))).toEqual([]);
  },
  300_000,
);
