import path from 'node:path';
import { demoSeeders, entities, legacyPart, migrations } from '#core';
import { type ModuleConfig, navigation, slots, templatePaths } from '#mvc';
import { NotesSeeder } from '../src/demo/notes-seeder';
import { NotesStep } from '../src/legacy/notes-step';
import { NoteTables1797811200700 } from '../src/migrations/1797811200700-note-tables';
import { Note } from '../src/notes/note';
import { NotesPanel } from '../src/panel/notes-panel';
import { PanelChoice } from '../src/panel/panel-sizes';
import { routes } from './routes';

export const config: ModuleConfig = {
  settings: { acl: { allow: { 'notes:view': ['staff'], 'notes:edit': ['staff'] } } },
  routes,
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
