import { routesTo } from '#mvc';
import { LineController } from '../src/lines/line-controller';
import { EditNoteController } from '../src/notes/edit-note-controller';
import { NotesController } from '../src/notes/notes-controller';
import { PanelController } from '../src/panel/panel-controller';

const toRead = (path: string): { path: string; permission: string } => ({
  path: `/admin/notes${path}`,
  permission: 'notes:view',
});
const toEdit: typeof toRead = (path) => ({ ...toRead(path), permission: 'notes:edit' });

export const routes = [
  ...routesTo(NotesController, {
    'notes.today': { ...toRead(''), get: 'today' },
    'notes.show': { ...toRead('/date/:date'), get: 'show' },
    'notes.search': { ...toRead('/search'), get: 'search' },
    'notes.former.show': { ...toRead('/date/:date/:type'), get: 'moved' },
    'notes.former.create': { ...toRead('/create/:type/:date'), get: 'moved' },
    'notes.former.edit': { ...toRead('/edit/:type/:id/date/:date'), get: 'moved' },
  }),
  ...routesTo(EditNoteController, {
    'notes.edit': { ...toEdit('/edit/:kind/:date'), get: 'form', post: 'save' },
  }),
  ...routesTo(LineController, {
    'notes.add-line': { ...toEdit('/add-line'), get: 'form', post: 'add' },
    'notes.remove-line': { ...toEdit('/remove-line'), post: 'remove' },
  }),
  ...routesTo(PanelController, {
    'notes.panel': { ...toRead('/panel/:date'), get: 'show', background: true },
    'notes.resize': { ...toRead('/panel'), post: 'resize' },
  }),
];
