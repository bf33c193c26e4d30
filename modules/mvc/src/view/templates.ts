import fs from 'node:fs';
import path from 'node:path';
import ejs from 'ejs';
import { injectable } from 'inversify';
import { Configuration } from '../config/configuration';
import { httpSettings } from '../http/http-settings';
import { Contributions, ExtensionPoint } from '../modules/extension-point';

/** Files by template name. The map is asked before the path stack, and a later module's entry wins. */
export const templateMap = new ExtensionPoint<Readonly<Record<string, string>>>();

/** Folders that hold templates as `<name>.ejs`. A later module's folder is searched first. */
export const templatePaths = new ExtensionPoint<string>();

type Template = (locals: object) => string;

@injectable()
export class Templates {
  private readonly map: ReadonlyMap<string, string>;
  private readonly stack: readonly string[];
  private readonly compiled = new Map<string, Template>();

  constructor(
    contributions: Contributions,
    private readonly configuration: Configuration,
  ) {
    this.map = new Map(contributions.to(templateMap).flatMap((entries) => Object.entries(entries)));
    this.stack = contributions.to(templatePaths).reverse();
  }

  get(name: string): Template {
    let template = this.compiled.get(name);
    if (!template) {
      template = compile(this.find(name), this.configuration.get(httpSettings).showErrors);
      this.compiled.set(name, template);
    }
    return template;
  }

  private find(name: string): string {
    const file =
      this.map.get(name) ?? this.stack.map((folder) => path.join(folder, `${name}.ejs`)).find(fs.existsSync);
    if (!file) throw new Error(`There is no template "${name}" in ${this.stack.join(', ')}.`);
    return file;
  }
}

/**
 * Strict, so without EJS's slow `with`: a template has the helpers as `h`, and takes its variables from `locals`.
 * The renderer makes a new `locals` for each call, which EJS therefore need not copy.
 * Keeping track of the line slows every page, so without `namesLines` an error's stack names only the template.
 */
function compile(filename: string, namesLines: boolean): Template {
  const options = {
    filename,
    compileDebug: namesLines,
    strict: true,
    rmWhitespace: true,
    destructuredLocals: ['h'],
    escape,
    unsafePrototypeLocals: true,
  };
  return ejs.compile(fs.readFileSync(filename, 'utf8'), options);
}

/** Most values need no escaping, and finding that out is several times quicker than EJS's replacing nothing. */
function escape(value: string | number | boolean | null | undefined): string {
  if (typeof value === 'number' || typeof value === 'boolean') return `${value}`;
  return typeof value === 'string' && !/[&<>'"]/.test(value) ? value : ejs.escapeXML(value);
}
