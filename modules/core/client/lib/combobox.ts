import TomSelect from 'tom-select';
import { all } from './dom';
import { matchScore } from './match-score';

/** The library's own types lose its event methods. */
export type Combobox = Pick<TomSelect, KnownMember> & { on(event: 'change', listener: () => void): void };
type KnownMember =
  | 'activeOption'
  | 'addOptions'
  | 'clear'
  | 'clearActiveOption'
  | 'clearOptions'
  | 'close'
  | 'control'
  | 'control_input'
  | 'disable'
  | 'enable'
  | 'inputValue'
  | 'isDisabled'
  | 'isOpen'
  | 'items'
  | 'onOptionSelect'
  | 'options'
  | 'refreshOptions'
  | 'setTextboxValue'
  | 'setValue'
  | 'wrapper';
export type Choice = Record<string, string | undefined>;
type Settings = NonNullable<ConstructorParameters<typeof TomSelect>[1]>;

const everyChoice = new WeakMap<Combobox, Choice[]>();

export function addComboboxes(): void {
  for (const select of all<HTMLSelectElement>('select[data-combobox]')) comboboxOf(select);
}

/** The select's combobox, made on first use. An option's data attributes become properties of its choice. */
export function comboboxOf(
  select: HTMLSelectElement & { tomselect?: Combobox },
  settings: Settings = {},
): Combobox {
  if (select.tomselect) return select.tomselect;
  const box: Combobox = new TomSelect(select as HTMLSelectElement, {
    maxOptions: 200,
    refreshThrottle: 0,
    openOnFocus: false,
    closeAfterSelect: true,
    highlight: false,
    plugins: select.multiple ? { remove_button: { title: 'Remove' } } : {},
    score: (typed: string) => (choice: Choice) => matchScore(choice.text ?? '', typed),
    onItemAdd: () => box.setTextboxValue(''),
    ...settings,
  }) as TomSelect & Combobox;
  select.ariaHidden = 'true';
  for (const name of ['aria-describedby', 'aria-required', 'aria-invalid']) {
    const value = select.getAttribute(name);
    if (value) box.control_input.setAttribute(name, value);
  }
  box.control.addEventListener('click', () => box.refreshOptions(true));
  box.control_input.addEventListener('keydown', (event) => takeChoiceOnLeaving(box, event), {
    capture: true,
  });
  return box;
}

/** Tab takes the highlighted choice and moves on, but only one that was typed for or moved to. */
function takeChoiceOnLeaving(box: Combobox, event: KeyboardEvent): void {
  const isLeaving = event.key === 'Tab' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey));
  if (isLeaving && box.isOpen && box.activeOption && (box.inputValue() || box.wrapper.dataset.moved)) {
    box.onOptionSelect(event, box.activeOption);
  }
  if (event.key === 'ArrowDown' || event.key === 'ArrowUp') box.wrapper.dataset.moved = 'yes';
  else delete box.wrapper.dataset.moved;
}

export function chosenIn(box: Combobox): Choice | undefined {
  return box.options[box.items[0] ?? ''];
}

/** Offers only the choices that pass. What is already chosen stays. */
export function narrow(box: Combobox, passes: (choice: Choice) => boolean): void {
  const choices = everyChoice.get(box) ?? Object.values(box.options);
  everyChoice.set(box, choices);
  box.clearOptions();
  box.addOptions(choices.filter(passes));
  box.clearActiveOption();
}
