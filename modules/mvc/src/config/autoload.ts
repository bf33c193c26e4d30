import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { ClearError, messageOf } from '../errors';
import { isTree, type Layer } from './layers';

const ENVIRONMENTS = ['production', 'development', 'testing', 'staging'];

/** The autoload files that apply to an environment, weakest first. */
export function readAutoloadFiles(directory: string, environment: string): Layer[] {
  if (!ENVIRONMENTS.includes(environment)) {
    throw new ClearError(`APP_ENV is "${environment}", but must be one of ${ENVIRONMENTS.join(', ')}.`);
  }
  if (!fs.existsSync(directory))
    throw new ClearError(`The configuration folder ${directory} does not exist.`);

  const names = fs.readdirSync(directory).sort();
  return ['global', '.+\\.global', environment, 'local', '.+\\.local', `local\\.${environment}`]
    .flatMap((pattern) => names.filter((name) => new RegExp(`^${pattern}\\.ya?ml$`).test(name)))
    .map((name) => readLayer(path.join(directory, name)));
}

function readLayer(file: string): Layer {
  let values: unknown;
  try {
    values = parse(fs.readFileSync(file, 'utf8')) ?? {};
  } catch (error) {
    // The parser's later lines quote the file, which may hold a password.
    throw new ClearError(`${file} could not be read: ${messageOf(error).split(/:?\n/)[0]}.`);
  }
  if (!isTree(values))
    throw new ClearError(`${file} must hold keys and values, such as "log: { level: info }".`);
  return { source: file, values };
}
