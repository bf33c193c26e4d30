import { type Choice, chosenIn, type Combobox, comboboxOf, narrow } from '../../core/client/lib/combobox';
import { one } from '../../core/client/lib/dom';
import { formatMinutes } from '../../core/src/calendar/format';
import { addDefendantsBox } from './event-form/defendants';

const box = (name: string): Combobox => comboboxOf(one(`select#${name}`));

/** Calls `update` now, and whenever one of the boxes changes. */
function follow(boxes: Combobox[], update: () => void): void {
  for (const each of boxes) each.on('change', update);
  update();
}

/** The place follows the judge and the type, unless someone has chosen another. */
function fillPlaceFromJudge(type: Combobox, judge: Combobox, place: Combobox): void {
  const usualPlace = (): string => {
    const { location = '', generic }: Choice = chosenIn(judge) ?? {};
    return generic || chosenIn(type)?.category === 'in' ? location : '';
  };
  let usual = usualPlace();
  for (const each of [type, judge]) {
    each.on('change', () => {
      if (!chosenIn(judge)) return;
      if ([usual, ''].includes(place.items[0] ?? '')) place.setValue(usualPlace());
      usual = usualPlace();
    });
  }
}

function showDefaultsOf(type: Combobox): void {
  follow([type], () => {
    const { minutes, team = '' }: Choice = chosenIn(type) ?? {};
    one<HTMLInputElement>('#expectedLength').placeholder = formatMinutes(Number(minutes));
    one<HTMLInputElement>('#teamSize').placeholder = team;
  });
}

function linkHatAndPerson(hat: Combobox, person: Combobox): void {
  if (hat.isDisabled) return;
  const offerPeople = (): void => {
    const chosen = chosenIn(hat);
    narrow(person, (choice) => !chosen || choice.hat === chosen.value);
    if (chosen?.person === 'none' && person.items.length === 0) person.disable();
    else person.enable();
  };
  hat.on('change', () => {
    if (chosenIn(hat) && chosenIn(person)?.hat !== hat.items[0]) person.clear(true);
    offerPeople();
  });
  person.on('change', () => {
    const theirs = chosenIn(person)?.hat;
    if (theirs && !chosenIn(hat)) hat.setValue(theirs);
  });
  offerPeople();
}

function offerInterpretersOf(language: Combobox, interpreters: Combobox): void {
  follow([language], () => {
    const [id] = language.items;
    narrow(interpreters, ({ languages = '' }) => !id || languages.split(' ').includes(id));
  });
}

function askWhenToldOnlyIfCancelled(reason: HTMLSelectElement): void {
  const update = (): void => {
    for (const id of ['cancellationDate', 'cancellationTime']) {
      one(`.field:has(#${id})`).hidden = reason.value === '' && !one(`#${id}`).ariaInvalid;
    }
  };
  reason.addEventListener('change', update);
  update();
}

addDefendantsBox(one('#defendant-names'));
fillPlaceFromJudge(box('eventType'), box('judge'), box('location'));
showDefaultsOf(box('eventType'));
linkHatAndPerson(box('hat'), box('submitter'));
offerInterpretersOf(box('language'), box('interpreters'));
askWhenToldOnlyIfCancelled(one('#cancellationReason'));
