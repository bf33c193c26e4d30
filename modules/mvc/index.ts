export { injectable } from 'inversify';
export { MvcModule } from './module';
export { Application, type ApplicationConfig } from './src/application';
export { waitBrieflyFor } from './src/brief-wait';
export { command, type CommandInput, Terminal } from './src/cli/command';
export { runCli } from './src/cli/run-cli';
export { Configuration, type Section, section } from './src/config/configuration';
export { packageRoot } from './src/config/package-root';
export { isSecretName } from './src/config/secrets';
export { alias, delegator, factory, factoryWith, type Locator, type Token } from './src/container/services';
export {
  AccessDenied,
  ClearError,
  DomainError,
  HttpError,
  messageOf,
  NotFound,
  Refusal,
  TooOften,
  Unusable,
} from './src/errors';
export { defineEvent, EventManager, type EventType, listener } from './src/events/event-manager';
export { type DispatchError, dispatchErrorEvent, routeEvent, type RouteMatch } from './src/http/dispatcher';
export { httpSettings } from './src/http/http-settings';
export { cameOverTls, type Identity, type Request, type Values } from './src/http/request';
export { download, json, notModified, redirect, type Result, view, ViewModel } from './src/http/results';
export { type Route, routesTo } from './src/http/route';
export { Router, type UrlParameters } from './src/http/router';
export { SessionKey, type Session } from './src/http/session';
export { middleware, WebServer, listeningEvent } from './src/http/web-server';
export { Logger } from './src/logger';
export { combine } from './src/modules/combine';
export { Contributions, ExtensionPoint } from './src/modules/extension-point';
export { type BootstrapEvent, type Module, type ModuleConfig } from './src/modules/module';
export { loadModulesPostEvent, ModuleManager } from './src/modules/module-manager';
export { Navigation, navigation } from './src/view/navigation';
export { slots, type SlotFiller, viewHelpers } from './src/view/renderer';
export { templateMap, templatePaths } from './src/view/templates';
export { type HelperFactory, type ViewContext } from './src/view/view-context';
