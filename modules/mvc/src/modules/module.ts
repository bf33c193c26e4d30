import type { CommandDefinition } from '../cli/command';
import type { Section } from '../config/configuration';
import type { Tree } from '../config/layers';
import type { Locator, ServiceDefinition } from '../container/services';
import type { EventManager, LazyListener } from '../events/event-manager';
import type { Route } from '../http/route';
import type { Contribution } from './extension-point';

export interface Module {
  readonly name: string;
  /** Modules that must be on, and listed earlier. */
  readonly requires?: readonly string[];
  /** Modules that are loaded just before it, unless the application lists them itself. */
  readonly brings?: readonly ModuleClass[];
  getConfig?(): ModuleConfig;
  init?(moduleManager: { readonly events: EventManager }): void;
  onBootstrap?(event: BootstrapEvent): void | Promise<void>;
}

export type ModuleClass = new () => Module;

export interface BootstrapEvent {
  readonly get: Locator;
  /** Whether the command that is about to run must find its data, and not have it made. */
  readonly needsExistingData?: boolean;
  readonly onShutdown: (cleanUp: () => Promise<void>) => void;
}

export interface ModuleConfig {
  /** The top-level configuration keys that this module owns. */
  readonly sections?: readonly Section[];
  /** Defaults for its own sections, and additions to other modules'. Autoload files override them. */
  readonly settings?: Tree;
  /** Environment variables, and the dotted key that each one sets. */
  readonly environment?: Readonly<Record<string, string>>;
  readonly services?: readonly ServiceDefinition[];
  readonly listeners?: readonly LazyListener[];
  readonly routes?: readonly Route[];
  readonly commands?: readonly CommandDefinition[];
  readonly contributions?: readonly Contribution[];
}
