import { entities, jobs, migrations } from '#core';
import { command, type ModuleConfig, navigation, routesTo } from '#mvc';
import { ImportUploads1797811200300 } from '../src/imports/1797811200300-import-uploads';
import { UploadParts1798156800300 } from '../src/imports/1798156800300-upload-parts';
import { UploadedFile, UploadPart } from '../src/imports/entities';
import { CODE_PAGES } from '../src/imports/files/decode-text';
import { MAX_BYTES } from '../src/imports/files/sheet';
import { ImportCommand } from '../src/imports/import-command';
import { IMPORT_KINDS } from '../src/imports/kinds';
import { PreviewController } from '../src/imports/preview-controller';
import { UploadController } from '../src/imports/upload-controller';
import { Uploads } from '../src/imports/uploads';

const path = '/admin/import';
const permission = 'records:import';

export const imports: ModuleConfig = {
  settings: { acl: { allow: { [permission]: ['manager'] } } },
  routes: [
    ...routesTo(UploadController, {
      'imports.upload': { path, get: 'ask', post: 'receive', permission, maxFileBytes: MAX_BYTES },
    }),
    ...routesTo(PreviewController, {
      'imports.preview': { path: `${path}/:id`, get: 'show', post: 'submit', permission },
      'imports.progress': { path: `${path}/:id/progress`, get: 'progress', permission },
      'imports.poll': { path: `${path}/:id/poll`, get: 'poll', permission, background: true },
      'imports.discard': { path: `${path}/:id/discard`, post: 'discard', permission },
      'imports.download': { path: `${path}/:id/preview.:format`, get: 'download', permission },
    }),
  ],
  commands: [
    command('import:file', ImportCommand, 'run', {
      description: 'Add and update records from a spreadsheet: every row, or none',
      arguments: { '<kind>': [...IMPORT_KINDS.keys()].join(', '), '<file>': 'CSV or XLSX' },
      options: {
        '--dry-run': 'show what would happen, and save nothing',
        '--columns <list>': 'what columns are read as, such as "B=last name,F=" (which leaves F out)',
        '--assume <name>': 'the hat, kind of judge or type of location of new records whose rows give none',
        '--surnames <rule>': 'in a name such as Ana Pérez López: last-word or last-two',
        '--dates <order>': 'month-first or day-first',
        '--encoding <name>': `of text that is not Unicode: ${Object.keys(CODE_PAGES).join(', ')}`,
        '--sheet <name>': "a workbook's sheet",
        '--header-row <number>': 'the row with the headings, or 0 for none',
      },
    }),
  ],
  contributions: [
    entities.add(UploadedFile, UploadPart),
    migrations.add(ImportUploads1797811200300, UploadParts1798156800300),
    jobs.add({ name: 'discard old imports', job: Uploads, at: '03:00' }),
    navigation.add({ label: 'Import a spreadsheet', route: 'imports.upload', group: 'Records', order: 69 }),
  ],
};
