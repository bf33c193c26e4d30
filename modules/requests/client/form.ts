import { addDefendantsBox } from '../../admin/client/event-form/defendants';
import { chosenIn, comboboxOf } from '../../core/client/lib/combobox';
import { all, one } from '../../core/client/lib/dom';

/** The courtroom follows the judge, unless another has been chosen. */
function fillPlaceFromJudge(): void {
  const [judge, place] = [comboboxOf(one('select#judge')), comboboxOf(one('select#location'))];
  let usual = chosenIn(judge)?.location ?? '';
  judge.on('change', () => {
    const chosen = chosenIn(judge);
    if (!chosen) return;
    if ([usual, ''].includes(place.items[0] ?? '')) place.setValue(chosen.location ?? '');
    usual = chosen.location ?? '';
  });
}

function offerMoreDatesForTrials(dates: HTMLInputElement): void {
  const type = comboboxOf(one('select#eventType'));
  const update = (): void => {
    one('.field:has(#dates)').hidden = !chosenIn(type)?.days && dates.value === '';
  };
  type.on('change', update);
  update();
}

const { suggestions, earliest = '' } = one('#request-form').dataset;
const names = one('#defendant-names');
// The field is the office's, and asks at an address that submitters may not use.
names.dataset.suggestions = suggestions;
addDefendantsBox(names);
fillPlaceFromJudge();
all<HTMLInputElement>('#dates').forEach(offerMoreDatesForTrials);
for (const calendar of all<HTMLInputElement>('.with-picker > [type=date]')) calendar.min = earliest;
