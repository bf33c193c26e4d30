import path from 'node:path';
import { readAutoloadFiles } from './config/autoload';
import { Configuration } from './config/configuration';
import { factory, type Locator, ServiceManager } from './container/services';
import { EventManager } from './events/event-manager';
import { Contributions } from './modules/extension-point';
import { type BootstrapEvent, type ModuleClass } from './modules/module';
import { bootstrapEvent, ModuleManager } from './modules/module-manager';

export interface ApplicationConfig {
  /** In load order. */
  readonly modules: readonly ModuleClass[];
  /** CONFIG_DIR overrides it. */
  readonly autoloadDirectory: string;
}

export class Application {
  private readonly cleanUps: (() => Promise<void>)[] = [];

  private constructor(
    readonly get: Locator,
    private readonly events: EventManager,
  ) {}

  /** Loads the modules, merges their configuration and wires the container. Opens nothing. */
  static async load(
    config: ApplicationConfig,
    variables: NodeJS.ProcessEnv = process.env,
  ): Promise<Application> {
    const directory = path.resolve(variables.CONFIG_DIR || config.autoloadDirectory);
    const files = readAutoloadFiles(directory, variables.APP_ENV || 'production');
    const events = new EventManager();
    const modules = new ModuleManager(events);
    await modules.load(config.modules, files, directory);

    const configuration = new Configuration(modules.sections(), [
      ...modules.settingsLayers(),
      ...files,
      ...modules.environmentLayers(variables),
    ]);
    const services = new ServiceManager([
      factory(Configuration, () => configuration),
      factory(EventManager, () => events),
      factory(ModuleManager, () => modules),
      factory(Contributions, () => modules.contributions()),
      ...modules.collect('services'),
    ]);
    for (const lazyListener of modules.collect('listeners')) lazyListener.attach(events, services.get);
    return new Application(services.get, events);
  }

  async bootstrap({
    needsExistingData = false,
  }: Pick<BootstrapEvent, 'needsExistingData'> = {}): Promise<void> {
    await this.events.trigger(bootstrapEvent, {
      get: this.get,
      needsExistingData,
      onShutdown: (cleanUp) => this.cleanUps.push(cleanUp),
    });
  }

  async shutDown(): Promise<void> {
    for (const cleanUp of this.cleanUps.splice(0).reverse()) await cleanUp();
  }
}
