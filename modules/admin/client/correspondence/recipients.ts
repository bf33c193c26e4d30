import { comboboxOf } from '../../../core/client/lib/combobox';
import { all, create } from '../../../core/client/lib/dom';

/** Replaces a plain box with one that looks people up by name or address, and takes any other address as typed. */
export function addRecipientBox(input: HTMLInputElement): void {
  const { id, name, className } = input;
  const select = create('select', {
    id,
    name,
    multiple: true,
    className: className.replace('control', 'select'),
  });
  for (const attribute of ['aria-describedby', 'aria-invalid']) {
    const value = input.getAttribute(attribute);
    if (value) select.setAttribute(attribute, value);
  }

  const labels = new Map(
    all<HTMLOptionElement>('#contacts option').map(({ value, text }) => [value, `${text} ${value}`]),
  );
  const chosen = new Set(input.defaultValue.split(',').map((address) => address.trim()));
  chosen.delete('');
  for (const value of new Set([...chosen, ...labels.keys()]))
    select.add(new Option(labels.get(value) ?? value, value, chosen.has(value), chosen.has(value)));
  input.replaceWith(select);

  comboboxOf(select, {
    create: true,
    // What is left half typed goes to the server, which says what is wrong with it.
    createOnBlur: true,
    persist: false,
    // Names are looked up as "Roe, Jane".
    delimiter: ';',
    render: {
      option_create: ({ input: typed }: { input: string }, escape: (text: string) => string) =>
        `<div class="create" role="option">Use the address “${escape(typed)}”</div>`,
      no_results: () => '',
    },
  });
}
