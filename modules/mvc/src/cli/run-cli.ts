import { Command, CommanderError } from 'commander';
import { Application, type ApplicationConfig } from '../application';
import { ClearError, messageOf } from '../errors';
import { Logger } from '../logger';
import { ModuleManager } from '../modules/module-manager';
import type { CommandDefinition, CommandInput } from './command';

/** Runs one command line and returns its exit status. */
export async function runCli(config: ApplicationConfig, words: readonly string[]): Promise<number> {
  let application: Application | undefined;
  try {
    application = await Application.load(config);
    const program = new Command('admin-cli').exitOverride();
    for (const definition of application.get(ModuleManager).collect('commands')) {
      register(program, definition, application);
    }
    await program.parseAsync(words, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    if (!(error instanceof ClearError)) application?.get(Logger).debug({ err: error }, 'command failed');
    process.stderr.write(`${messageOf(error)}\n`);
    return 1;
  } finally {
    await application?.shutDown();
  }
}

function register(program: Command, definition: CommandDefinition, application: Application): void {
  const command = program.command(definition.name).description(definition.description);
  for (const [name, help] of Object.entries(definition.arguments ?? {})) command.argument(name, help);
  for (const [flag, help] of Object.entries(definition.options ?? {})) command.option(flag, help);
  command.action(async () => {
    if (!definition.skipsBootstrap) await application.bootstrap(definition);
    await definition.run(application.get, {
      arguments: command.args,
      options: command.opts<CommandInput['options']>(),
    });
  });
}
