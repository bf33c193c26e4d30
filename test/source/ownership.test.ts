import { sources } from './program';

const TABLES = 'events|assignments|event_defendants|defendants|briefings|change_sets|change_set_steps';
const ENTITIES = 'CourtEvent|Assignment|EventDefendant|Defendant|Briefing|ChangeSet|ChangeSetStep';
const QUERY = new RegExp(
  `\\b(?:FROM|JOIN|INTO|UPDATE) (?:${TABLES})\\b|anyRowIn\\(['\`](?:${TABLES})\\b|\\.\\w+\\(\\s*(?:${ENTITIES})[,)]`,
);
/** These fill or reshape a whole database, with no history and no listeners. */
const LOADERS = /\/(demo|legacy|migrations)\/|seeder\.ts$/;

test('only the scheduling module queries events, assignments and defendants', () => {
  const querying = sources()
    .filter(([file, text]) => QUERY.test(text) && !LOADERS.test(file))
    .map(([file]) => file);
  expect(querying.filter((file) => !file.startsWith('scheduling/'))).toEqual([]);
  expect(querying).toEqual(
    expect.arrayContaining(['scheduling/src/events/schedule.ts', 'scheduling/src/events/event-writer.ts']),
  );
});
