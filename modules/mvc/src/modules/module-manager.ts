import { createRequire } from 'node:module';
import path from 'node:path';
import { z } from 'zod';
import { Configuration, type Section, section } from '../config/configuration';
import { type Layer, treeWith } from '../config/layers';
import { ClearError, messageOf } from '../errors';
import { defineEvent, type EventManager } from '../events/event-manager';
import { Contributions } from './extension-point';
import type { BootstrapEvent, Module, ModuleClass, ModuleConfig } from './module';

/** By name: false switches a module off, and a path or package name adds one. */
export const moduleSettings = section('modules', z.record(z.string(), z.union([z.boolean(), z.string()])));

export const loadModulesPostEvent = defineEvent<{ names: readonly string[] }>('loadModules.post');
export const bootstrapEvent = defineEvent<BootstrapEvent>('bootstrap');

type Behaviour = 'services' | 'listeners' | 'routes' | 'commands';

export class ModuleManager {
  private readonly loaded: { name: string; config: ModuleConfig; on: boolean }[] = [];

  constructor(readonly events: EventManager) {}

  async load(listed: readonly ModuleClass[], files: readonly Layer[], directory: string): Promise<void> {
    const switches = readSwitches(files);
    const modules = listed
      .map((Listed) => new Listed())
      .flatMap((module) => [
        ...(module.brings ?? [])
          .filter((Brought) => !listed.includes(Brought))
          .map((Brought) => new Brought()),
        module,
      ]);
    for (const [name, value] of Object.entries(switches.get(moduleSettings))) {
      const source = switches.sourceOf(['modules', name]);
      if (typeof value === 'string') modules.push(requireModule(value, directory, source));
      else if (!modules.some((module) => module.name === name)) {
        throw new ClearError(`${source}: "modules.${name}" is not a known module.`);
      }
    }
    for (const module of modules) this.add(module, switches.get(moduleSettings)[module.name] !== false);
    await this.events.trigger(loadModulesPostEvent, { names: this.namesOn() });
  }

  collect<Key extends Behaviour>(key: Key): NonNullable<ModuleConfig[Key]>[number][] {
    return this.loaded.filter(({ on }) => on).flatMap(({ config }) => [...(config[key] ?? [])]);
  }

  contributions(): Contributions {
    return new Contributions(
      this.loaded.flatMap(
        ({ config, on }) => config.contributions?.filter(({ point }) => on || point.keptWhenOff) ?? [],
      ),
    );
  }

  sections(): Section[] {
    return this.loaded.flatMap(({ config }) => config.sections ?? []);
  }

  settingsLayers(): Layer[] {
    return this.loaded.map(({ name, config }) => ({
      source: `module ${name}`,
      values: config.settings ?? {},
      isDefault: true,
    }));
  }

  environmentLayers(variables: NodeJS.ProcessEnv): Layer[] {
    return this.loaded
      .flatMap(({ config }) => Object.entries(config.environment ?? {}))
      .filter(([variable]) => variables[variable])
      .map(([variable, key]) => ({
        source: `environment variable ${variable}`,
        values: treeWith(key.split('.'), variables[variable]),
      }));
  }

  private add(module: Module, on: boolean): void {
    if (this.loaded.some(({ name }) => name === module.name)) {
      throw new ClearError(`Two modules are named "${module.name}".`);
    }
    const missing = module.requires?.find((name) => !this.namesOn().includes(name));
    if (on && missing) {
      throw new ClearError(
        `Module "${module.name}" needs module "${missing}", which must be on and listed before it.`,
      );
    }
    this.loaded.push({ name: module.name, config: module.getConfig?.() ?? {}, on });
    if (!on) return;
    module.init?.(this);
    this.events.on(bootstrapEvent, async (event) => void (await module.onBootstrap?.(event)));
  }

  private namesOn(): string[] {
    return this.loaded.filter(({ on }) => on).map(({ name }) => name);
  }
}

/** The `modules` key is read alone and first, since it decides which other keys exist. */
function readSwitches(files: readonly Layer[]): Configuration {
  return new Configuration(
    [moduleSettings],
    [{ source: 'module mvc', values: {} }, ...files].map(({ source, values }: Layer) => ({
      source,
      values: { modules: values.modules ?? {} },
    })),
  );
}

function requireModule(location: string, directory: string, source: string): Module {
  try {
    const exported = createRequire(path.join(directory, 'global.yaml'))(location) as
      ModuleClass | { default: ModuleClass };
    const Added = 'default' in exported ? exported.default : exported;
    return new Added();
  } catch (error) {
    throw new ClearError(
      `${source}: the module at "${location}" did not load. ${messageOf(error).split('\n')[0]}`,
    );
  }
}
