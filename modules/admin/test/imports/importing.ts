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
      const page = await answer.follow();
      return choices ? (await page.press('Update the preview', choices)).follow() : page;
    },

    async import(kind, content, choices = undefined) {
      const page = await desk.preview(kind, content, choices);
      if (page.text('#verdict h2') !== 'Ready to import')
        throw new Error(`${page.text('#verdict')} ${rowsOf(page, 'refused').join('\n')}`);
      expect((await page.press('Import')).status).toBe(303);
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
