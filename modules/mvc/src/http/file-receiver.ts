import { injectable } from 'inversify';
import type { RouteMatch } from './dispatcher';

/** Listens to the route event. No other route's multipart body is ever read. */
@injectable()
export class FileReceiver {
  async receive({ request, route }: RouteMatch): Promise<void> {
    if (route.method === 'POST' && route.maxFileBytes) await request.receiveFile(route.maxFileBytes);
  }
}
