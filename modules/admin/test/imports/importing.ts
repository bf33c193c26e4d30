import { setTimeout as sleep } from 'node:timers/promises';
import { useOffice } from '#test';
import { IMPORT_KINDS } from '../../src/imports/kinds';
import { Records } from '../../src/records/records';

/** An office, and a manager who imports into it. */
export function useImports() {
  const office = useOffice();
  const desk = {
    office,
    manager: undefined,

    async upload(kind, content, name = 'list.csv') {
      return desk.manager.upload('/admin/import', { _csrf: await desk.manager.token(), kind }, name, content);
    },

    async preview(kind, content, choices = undefined) {
      const answer = await desk.upload(kind, content);
      if (answer.status !== 303) throw new Error(`The file was refused: ${JSON.stringify(answer.errors)}`);
      const page = await settled(answer);
      return choices ? settled(await page.press('Update the preview', choices)) : page;
    },

    async import(kind, content, choices = undefined) {
      const page = await desk.preview(kind, content, choices);
      if (page.text('#verdict h2') !== 'Ready to import')
        throw new Error(`${page.text('#verdict')} ${rowsOf(page, 'refused').join('\n')}`);
      expect((await settled(await page.press('Import'))).messages.join()).toContain('is imported');
    },

    async book(kind) {
      return office.get(Records).open(IMPORT_KINDS.get(kind).records);
    },

    /** The records with this name or last name, in words. */
    async stored(kind, name) {
      const book = await desk.book(kind);
      const described = (await book.all()).map(({ details }) => book.describe(details));
      return described.filter((record) => (record['Last name'] ?? record.Name) === name);
    },
  };
  beforeEach(async () => (desk.manager = await office.signIn('manager')));
  return desk;
}

export const rowsOf = (page, result) => page.texts(`#${result} tbody tr`);
export const countsOf = (page) => page.texts('.import-counts li');
export const lines = (...rows) => rows.join('\r\n');

/** Follows an answer, and then its progress page if it has one, to the result. */
export async function settled(answer) {
  let page = answer.location ? await answer.follow() : answer;
  while (page.$('#tally')) {
    await sleep(100);
    page = await page.visitor.get(page.path);
    if (page.location) page = await page.follow();
  }
  return page;
}
