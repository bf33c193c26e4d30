import { callMethod, type Locator, type MethodOf, type Token } from '../container/services';

/** Where commands speak and ask. */
export abstract class Terminal {
  abstract say(line: string): void;
  /** Says how far some long work has got. Call it often: it shows only as much as a person can follow. */
  progress?(line: string): void;
  /** Asks until `check` finds no fault. Without a terminal to ask at, takes the default or fails. */
  abstract ask(question: Question): Promise<string>;
  abstract readStandardInput(): Promise<string>;
}

export interface Question {
  readonly label: string;
  /** How to give the answer without a terminal, such as "--username". */
  readonly instead: string;
  readonly default?: string;
  readonly secret?: boolean;
  readonly check?: (answer: string) => string | undefined;
}

export interface CommandInput {
  readonly arguments: readonly (string | undefined)[];
  /** By camel-cased name. */
  readonly options: Readonly<Record<string, string | true | undefined>>;
}

interface CommandUsage {
  readonly description: string;
  /** Descriptions by `<required>` or `[optional]` name. */
  readonly arguments?: Readonly<Record<string, string>>;
  /** Descriptions by flag, such as `--events <number>`. */
  readonly options?: Readonly<Record<string, string>>;
  /** For a command that must work while the database does not. */
  readonly skipsBootstrap?: boolean;
  /** For a command that must fail, and create nothing, where there is no data yet. */
  readonly needsExistingData?: boolean;
}

export interface CommandDefinition extends CommandUsage {
  readonly name: string;
  run(get: Locator, input: CommandInput): void | Promise<void>;
}

export function command<Service>(
  name: string,
  token: Token<Service>,
  method: MethodOf<Service, (input: CommandInput) => void | Promise<void>>,
  usage: CommandUsage,
): CommandDefinition {
  return { name, ...usage, run: (get, input) => callMethod(get(token), method, input) };
}
