import { type Choice, comboboxOf } from '../../../core/client/lib/combobox';
import { all, create } from '../../../core/client/lib/dom';
import { matchScore } from '../../../core/client/lib/match-score';

type Escape = (text: string) => string;

/** Replaces the plain boxes with one that suggests names on file. What is typed wins, unless a suggestion is picked. */
export function addDefendantsBox(field: HTMLElement): void {
  const boxes = all<HTMLInputElement>('input', field);
  const select = create('select', {
    id: 'defendants',
    name: 'defendants',
    multiple: true,
    className: 'form-select',
  });
  select.setAttribute('aria-describedby', boxes[0]?.getAttribute('aria-describedby') ?? '');
  for (const { value } of boxes) if (value) select.add(new Option(value, value, true, true));
  boxes[0]?.before(select);
  for (const plain of boxes) plain.remove();

  const box = comboboxOf(select, {
    create: true,
    createOnBlur: true,
    addPrecedence: true,
    persist: false,
    // A name holds a comma, so pasted names are told apart by semicolons.
    delimiter: ';',
    loadThrottle: 120,
    score: (typed: string) => (choice: Choice) => Number(matchScore(choice.text ?? '', typed) > 1),
    load(typed: string, offer: (choices?: Choice[]) => void): void {
      fetch(`${field.dataset.suggestions}?term=${encodeURIComponent(typed)}`)
        .then((response) => response.json() as Promise<string[]>)
        .then((names) => offer(names.map((name) => ({ value: name, text: name }))))
        .catch(() => offer());
    },
    render: {
      option_create: ({ input }: { input: string }, escape: Escape) =>
        `<div class="create" role="option">Use “${escape(input)}”</div>`,
      no_results: () => '',
      loading: () => '',
    },
  });
  // Escape puts the suggestions away. Left to the library, it would take the typed name with them.
  const keepTypedName = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopImmediatePropagation();
    box.close(false);
  };
  box.control_input.addEventListener('keydown', keepTypedName, { capture: true });
}
