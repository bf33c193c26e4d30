import {
  ChambersMember,
  counted,
  type FieldErrors,
  fold,
  formatDate,
  Judge,
  listName,
  optionsOf,
  Person,
  type UnitOfWork,
  type Warning,
} from '#core';
import { eventsBy } from '#scheduling';
import { namedByEvents } from '../named-by-events';
import { ACTIVE, property, WEIGHT } from '../property';
import {
  type Change,
  type Context,
  type ImportableKind,
  storage,
  type Stored,
  warningsOf,
} from '../record-kind';
import {
  accountLocks,
  addPeople,
  namesakes,
  outsideDomains,
  PERSON_COLUMNS,
  PERSON_PROPERTIES,
  type PersonDetails,
  personErrors,
  type PersonRow,
  storedFrom,
  updatePerson,
} from './person-details';

/** A generic judge's name is its last name. */
export type JudgeDetails = PersonDetails &
  Pick<Judge, 'kindId' | 'defaultLocationId' | 'weight'> & { generic: boolean };

export const PERSONAL = ['firstName', 'middleName', 'email', 'mobilePhone', 'officePhone'] as const;

/** A named judge has the version of its person, which an account's page can raise too. */
const kind: ImportableKind<JudgeDetails> = {
  name: 'judges',
  path: '/admin/judges',
  noun: 'judge',
  searchedAs: 'judge',
  title: 'Judges',
  about: 'A generic judge, such as the duty magistrate, stands in where no one judge can be named.',
  columns: ['kindId', 'defaultLocationId', 'officePhone'],
  isImportable: true,
  tallies: { Events: eventsBy('judge_id') },
  presets: ['generic'],
  nameOf: listName,
  remarks: ({ generic }) => (generic ? { name: { text: 'generic' } } : {}),

  properties: ({ lists }) => ({
    ...PERSON_PROPERTIES,
    kindId: property.choice('Kind', lists.judgeKinds.all, { width: 4 }),
    defaultLocationId: property.choice(
      'Default location',
      lists.places.all.map((place) => ({
        ...place,
        name: place.fullName,
        active: place.active && (place.type.isCourtroom || place.type.holdsCourtrooms),
      })),
      { width: 8, blank: 'none', hint: 'Where an event in court takes place unless it says otherwise.' },
    ),
    generic: property.flag('Generic'),
    weight: WEIGHT,
    active: ACTIVE,
  }),

  filters: ({ lists }) => [
    {
      name: 'kind',
      label: 'Kind',
      options: [...optionsOf(lists.judgeKinds.all), { value: 'generic', label: 'generic' }],
      passes: ({ kindId, generic }, chosen) => (chosen === 'generic' ? generic : String(kindId) === chosen),
    },
  ],

  async load({ database }, id) {
    const rows = await database.select<PersonRow<JudgeDetails>>(
      `SELECT j.id, COALESCE(p.version, j.version) AS version, ${PERSON_COLUMNS}, j.kind_id AS kindId, j.weight, j.active,
         COALESCE(p.last_name, j.generic_name) AS lastName, j.default_location_id AS defaultLocationId,
         j.person_id IS NULL AS generic
       FROM judges j LEFT JOIN people p ON p.id = j.person_id LEFT JOIN judge_kinds k ON k.id = j.kind_id
       ${id ? 'WHERE j.id = ?' : ''} ORDER BY generic, k.weight, j.weight, p.name_key, j.generic_name`,
      id ? [id] : [],
    );
    const nobody = Object.fromEntries(PERSONAL.map((name) => [name, '']));
    return rows.map((row) =>
      storedFrom<JudgeDetails>(row.personId ? row : { ...row, ...nobody }, 'active', 'generic'),
    );
  },

  // "Active" says whether the judge is offered for events, and leaves an account's person alone.
  locks: (stored) => ({
    email: accountLocks(stored).email,
    generic: 'A named judge can’t become a generic one, nor the reverse',
  }),

  async errors(change) {
    if (change.details.generic) return genericErrors(change);
    const lacksKind = change.changes('kindId') && change.details.kindId === null;
    return { kindId: lacksKind && 'Choose the kind of judge', ...(await personErrors(change)) };
  },

  warnings: async (change) => [
    ...(change.details.generic ? [] : await namesakes(change)),
    ...(await outsideDomains(change)),
    ...(await movedEventsWarnings(change)),
  ],

  ...storage(addJudges, updateJudge),

  async usedBy({ id, personId }, { usage, database }) {
    const asPerson = personId ? await usage.tablesUsing('people', personId) : [];
    const hasChambers = await database.reader.existsBy(ChambersMember, { judgeId: id });
    return [
      ...(await usage.tablesUsing('judges', id)),
      ...asPerson.filter((table) => table !== 'judges'),
      ...(hasChambers ? ['chambers_members'] : []),
    ];
  },

  async remove(work, { id, personId }) {
    await work.deleteWhere(Judge, { id });
    if (personId) await work.deleteWhere(Person, { id: personId });
  },
};

export const judges = namedByEvents(kind, (judgeId) => ({ judgeId }));

async function movedEventsWarnings(change: Change<JudgeDetails>): Promise<Warning[]> {
  const { before, details, changes, coming, lists } = change;
  if (!before || !changes('defaultLocationId')) return [];
  const events = (await coming.following(before.id, formerPlaceIn(change))).filter(({ isOn }) => isOn);
  const place = lists.places.find(details.defaultLocationId)?.fullName;
  return warningsOf(
    events[0] &&
      `This moves ${counted(events.length, 'coming event')} ${place ? `to ${place}` : 'out of the usual place, to none'}, ` +
        `the first on ${formatDate(events[0].date)}. Whoever requested one online is emailed, and open offers end. ` +
        'The interpreters will have to be told, and to confirm again.',
  );
}

/** Where the judge is left with no usual place, events that name the former one keep it. */
function formerPlaceIn({ before, details }: Change<JudgeDetails>): number | null {
  return details.defaultLocationId === null ? null : (before?.details.defaultLocationId ?? null);
}

async function genericErrors({
  details,
  before,
  peers,
  changes,
}: Change<JudgeDetails>): Promise<FieldErrors> {
  const isTaken =
    changes('lastName', 'defaultLocationId') &&
    (await peers.genericJudges()).some(
      ({ id, name, defaultLocationId }) =>
        id !== before?.id &&
        fold(name) === fold(details.lastName) &&
        defaultLocationId === details.defaultLocationId,
    );
  return {
    lastName: isTaken && 'Another generic judge has this name and default location. Change one of them',
    ...Object.fromEntries(
      PERSONAL.map((name) => [
        name,
        details[name] && 'A generic judge has one name only, and no contact details',
      ]),
    ),
  };
}

function columnsOf({ kindId, defaultLocationId, weight, active }: JudgeDetails): Partial<Judge> {
  return { kindId, defaultLocationId, weight, active };
}

async function addJudges(
  work: UnitOfWork,
  added: readonly JudgeDetails[],
  { lists }: Context,
): Promise<number[]> {
  const hatId = lists.hats.all.find(({ kind }) => kind === 'judge')?.id;
  const personIds = await addPeople(
    work,
    added.filter(({ generic }) => !generic).map((details) => ({ ...details, hatId })),
  );
  return work.insertAllForIds(
    Judge,
    added.map((details) => ({
      ...columnsOf(details),
      genericName: details.generic ? details.lastName : null,
      personId: details.generic ? null : personIds.shift(),
    })),
  );
}

async function updateJudge(
  work: UnitOfWork,
  change: Change<JudgeDetails>,
  before: Stored<JudgeDetails>,
): Promise<void> {
  const { details } = change;
  if (details.generic) {
    await work.update(Judge, before, { ...columnsOf(details), genericName: details.lastName });
  } else {
    await updatePerson(work, details, before);
    await work.updateWhere(Judge, { id: before.id }, columnsOf(details));
  }
  if (change.changes('defaultLocationId'))
    await change.coming.moveWithJudge(work, before.id, formerPlaceIn(change));
}
