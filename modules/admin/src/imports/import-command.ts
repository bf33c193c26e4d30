import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Form, SYSTEM } from '#core';
import { ClearError, type CommandInput, injectable, messageOf, Terminal } from '#mvc';
import { choicesIn } from './choices';
import { headingKey } from './columns/mapping';
import { MAX_BYTES } from './files/sheet';
import { Importer } from './importer';
import { IMPORT_KINDS } from './kinds';
import { changesInWords, countOf, type Outcome, summaryOf } from './outcomes';
import type { Reading } from './reading';
import { progressInWords } from './runs';

const OPTIONS_HINT = 'For the options that settle this, see import:file --help.';

@injectable()
export class ImportCommand {
  constructor(
    private readonly importer: Importer,
    private readonly terminal: Terminal,
  ) {}

  async run({ arguments: [kindName = '', file = ''], options }: CommandInput): Promise<void> {
    const reading = await this.read(kindName, file, options);
    for (const { letter, heading, target } of reading.columns) {
      const label = reading.targets.find(({ name }) => name === target)?.label;
      this.say(`Column ${letter}${heading && ` “${heading}”`}: ${label ?? 'left out'}`);
    }
    for (const note of reading.notes) this.say(note);
    if (reading.problems.length > 0) throw new ClearError([...reading.problems, OPTIONS_HINT].join('\n'));

    const { outcomes } = await this.importer.attempt(SYSTEM, path.basename(file), reading, {
      approves: () => !options.dryRun,
      onProgress: (step, done, total) => {
        if (done % 250 === 0) this.terminal.progress?.(progressInWords({ step, done, total }));
      },
    });
    const lines = outcomes.filter(({ result }) => result !== 'unchanged').map(lineOf);
    if (lines.length > 0) this.terminal.say(lines.map(printable).join('\n'));
    if (countOf(outcomes, 'refused') > 0)
      throw new ClearError(`Nothing was imported, since every row must pass. ${summaryOf(outcomes)}.`);
    this.say(`${options.dryRun ? 'A dry run, so nothing was saved' : 'Imported'}. ${summaryOf(outcomes)}.`);
  }

  private async read(kindName: string, file: string, options: CommandInput['options']): Promise<Reading> {
    const kind = IMPORT_KINDS.get(kindName);
    if (!kind) throw new ClearError(`Give one of ${[...IMPORT_KINDS.keys()].join(', ')}, not "${kindName}".`);
    const { dryRun, columns, ...given } = options;
    const form = new Form(given as Record<string, string>);
    const choices = choicesIn(form);
    for (const [name, message] of form.errors)
      throw new ClearError(`--${name.replace('Row', '-row')}: ${message}.`);

    // One byte past the limit is enough to refuse it.
    const bytes = await buffer(fs.createReadStream(file, { end: MAX_BYTES })).catch((error: unknown) => {
      throw new ClearError(`Could not read ${file}: ${messageOf(error)}.`);
    });
    const reading = await this.importer.read(kind, bytes, choices);
    if (choices.sheet && reading.sheet.name !== choices.sheet)
      throw new ClearError(`The file has no sheet "${choices.sheet}" with anything in it.`);
    if (typeof columns !== 'string') return reading;
    return this.importer.read(kind, bytes, { ...choices, columns: columnsIn(columns, reading) });
  }

  private say(line: string): void {
    this.terminal.say(printable(line));
  }
}

function lineOf(outcome: Outcome): string {
  const { row, result, name, remarks } = outcome;
  return `Row ${row} ${result}: ${[name, ...changesInWords(outcome), ...remarks].filter(Boolean).join(' | ')}`;
}

/** A file's text must not steer the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}+/gu, ' ');
}

/** From "B=last name,C=". */
function columnsIn(list: string, { columns, targets }: Reading): Record<string, string> {
  const pairs = list.split(',').map((pair) => {
    const [letter = '', field = ''] = pair.split('=').map((part) => part.trim());
    const target = targets.find(({ keys }) => keys.includes(headingKey(field)));
    if (!columns.some((column) => column.letter === letter.toUpperCase()))
      throw new ClearError(`--columns: The file has no column "${letter}". Give its letter, as in B=email.`);
    if (field && !target)
      throw new ClearError(
        `--columns: "${field}" is none of: ${targets.map(({ label }) => label).join('; ')}.`,
      );
    return [letter.toUpperCase(), target?.name ?? ''] as const;
  });
  return Object.fromEntries(pairs);
}
