import { ConfigCommands } from '../src/cli/config-commands';
import { command, Terminal } from '../src/cli/command';
import { ProcessTerminal } from '../src/cli/process-terminal';
import { ServeCommand } from '../src/cli/serve-command';
import { Configuration } from '../src/config/configuration';
import { factory, factoryWith, ServiceManager } from '../src/container/services';
import { Dispatcher, routeEvent } from '../src/http/dispatcher';
import { FileReceiver } from '../src/http/file-receiver';
import { httpSettings } from '../src/http/http-settings';
import { Router } from '../src/http/router';
import { middleware, WebServer } from '../src/http/web-server';
import { EventManager, listener } from '../src/events/event-manager';
import { createLogger, Logger, logSettings } from '../src/logger';
import { Contributions } from '../src/modules/extension-point';
import type { ModuleConfig } from '../src/modules/module';
import { ModuleManager, moduleSettings } from '../src/modules/module-manager';
import { Renderer, slots, viewHelpers } from '../src/view/renderer';
import { Templates } from '../src/view/templates';

export const config: ModuleConfig = {
  sections: [moduleSettings, httpSettings, logSettings],
  settings: {
    modules: {},
    http: { host: '127.0.0.1', port: 3000, trustedProxies: [], showErrors: false },
    log: { level: 'info' },
  },
  environment: { HOST: 'http.host', PORT: 'http.port', BASE_URL: 'http.baseUrl', LOG_LEVEL: 'log.level' },

  services: [
    factory(Logger, (get) => createLogger(get(Configuration).get(logSettings))),
    factory(Terminal, () => new ProcessTerminal()),
    factory(Router, (get) => new Router(get(ModuleManager).collect('routes'), get(ServiceManager))),
    factory(Renderer, (get) => {
      const contributions = get(Contributions);
      const fillers = contributions.to(slots).map((fill) => ({ ...fill, filler: get(fill.filler) }));
      return new Renderer(get(Templates), get(Router), contributions.to(viewHelpers).map(get), fillers);
    }),
    factoryWith(Dispatcher, EventManager, Router, Renderer, Logger),
    factory(WebServer, (get) => {
      const handlers = get(Contributions)
        .to(middleware)
        .map((create) => create(get));
      return new WebServer(get(Configuration), handlers, get(Router), get(Dispatcher), get(EventManager));
    }),
  ],

  // After the ACL (200), so that no stranger's file is read, and before the CSRF check (100), whose token is in the body.
  listeners: [listener(routeEvent, FileReceiver, 'receive', 150)],

  commands: [
    command('serve', ServeCommand, 'serve', { description: 'Serve the application until it is stopped' }),
    command('config:show', ConfigCommands, 'show', {
      description: 'Print the merged configuration and where each value came from, with secrets masked',
      skipsBootstrap: true,
    }),
  ],
};
