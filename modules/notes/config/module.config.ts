import path from 'node:path';
import { Accounts, Catalog, CourtClock, demoSeeders, entities, History, legacyPart, migrations } from '#core';
import { factoryWith, type ModuleConfig, navigation, Router, slots, templatePaths } from '#mvc';
import { NotesSeeder } from '../src/demo/notes-seeder';
import { NotesStep } from '../src/legacy/notes-step';
import { LineController } from '../src/lines/line-controller';
import { Lines } from '../src/lines/lines';
import { NoteTables1797811200700 } from '../src/migrations/1797811200700-note-tables';
import { EditNoteController } from '../src/notes/edit-note-controller';
import { Note } from '../src/notes/note';
import { NoteWriter } from '../src/notes/note-writer';
import { Notes } from '../src/notes/notes';
import { NotesController } from '../src/notes/notes-controller';
import { NotesPanel } from '../src/panel/notes-panel';
import { PanelController } from '../src/panel/panel-controller';
import { PanelChoice, PanelSizes } from '../src/panel/panel-sizes';
import { routes } from './routes';

export const config: ModuleConfig = {
  settings: { acl: { allow: { 'notes:view': ['staff'], 'notes:edit': ['staff'] } } },
  routes,
  services: [
    factoryWith(NotesController, Notes, History, Catalog, CourtClock, Router),
    factoryWith(EditNoteController, Notes, NoteWriter, Accounts, Router),
    factoryWith(LineController, Lines, Catalog, CourtClock, Router),
    factoryWith(PanelController, NotesPanel, PanelSizes, Router),
  ],
  contributions: [
    entities.add(Note, PanelChoice),
    migrations.add(NoteTables1797811200700),
    ...legacyPart({ module: 'notes', step: NotesStep, holds: ['motd', 'motw'] }),
    templatePaths.add(path.join(__dirname, '../view')),
    navigation.add({ label: 'Notes', route: 'notes.today', group: 'Office', order: 70 }),
    slots.add({ slot: 'schedule.above', filler: NotesPanel }),
    demoSeeders.add(NotesSeeder),
  ],
};
