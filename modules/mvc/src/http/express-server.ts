import http from 'node:http';
import type { Express } from 'express';

/**
 * Express changes the prototype of each request and response to its own, after which V8 can optimize no code that
 * touches them. Made with that prototype from the start, they leave it nothing to change.
 */
export function serverFor(app: Express): http.Server {
  class IncomingMessage extends http.IncomingMessage {}
  class ServerResponse extends http.ServerResponse<IncomingMessage> {}
  app.request = Object.setPrototypeOf(IncomingMessage.prototype, app.request) as Express['request'];
  app.response = Object.setPrototypeOf(ServerResponse.prototype, app.response) as Express['response'];
  return http.createServer({ IncomingMessage, ServerResponse }, app);
}
