// What `interpreters-office/mvc` promises to modules outside the package.
export { injectable } from 'inversify';
export { MvcModule } from '../modules/mvc/module';
export { Application, type ApplicationConfig } from '../modules/mvc/src/application';
export { command, type CommandInput, Terminal } from '../modules/mvc/src/cli/command';
export { runCli } from '../modules/mvc/src/cli/run-cli';
export { Configuration, section, type Section } from '../modules/mvc/src/config/configuration';
export { packageRoot } from '../modules/mvc/src/config/package-root';
export { isSecretName } from '../modules/mvc/src/config/secrets';
export {
  alias,
  delegator,
  factory,
  factoryWith,
  type Locator,
  type Token,
} from '../modules/mvc/src/container/services';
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
} from '../modules/mvc/src/errors';
export { defineEvent, EventManager, type EventType, listener } from '../modules/mvc/src/events/event-manager';
export {
  type DispatchError,
  dispatchErrorEvent,
  routeEvent,
  type RouteMatch,
} from '../modules/mvc/src/http/dispatcher';
export { httpSettings } from '../modules/mvc/src/http/http-settings';
export { cameOverTls, type Identity, Request, type Values } from '../modules/mvc/src/http/request';
export {
  download,
  json,
  notModified,
  redirect,
  type Result,
  view,
  ViewModel,
} from '../modules/mvc/src/http/results';
export { type Route, routesTo } from '../modules/mvc/src/http/route';
export { Router, type UrlParameters } from '../modules/mvc/src/http/router';
export { Session, SessionKey } from '../modules/mvc/src/http/session';
export { listeningEvent, middleware, WebServer } from '../modules/mvc/src/http/web-server';
export { Logger } from '../modules/mvc/src/logger';
export { combine } from '../modules/mvc/src/modules/combine';
export { Contributions, ExtensionPoint } from '../modules/mvc/src/modules/extension-point';
export { loadModulesPostEvent, ModuleManager } from '../modules/mvc/src/modules/module-manager';
export { type BootstrapEvent, type Module, type ModuleConfig } from '../modules/mvc/src/modules/module';
export { navigation, Navigation } from '../modules/mvc/src/view/navigation';
export { type SlotFiller, slots, viewHelpers } from '../modules/mvc/src/view/renderer';
export { templateMap, templatePaths } from '../modules/mvc/src/view/templates';
export { type HelperFactory, type ViewContext } from '../modules/mvc/src/view/view-context';
