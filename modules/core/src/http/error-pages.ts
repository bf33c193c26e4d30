import {
  Configuration,
  type DispatchError,
  DomainError,
  HttpError,
  httpSettings,
  injectable,
  type Result,
  view,
} from '#mvc';
import { isDamaged, isOutOfRoom, isUnavailable } from '../database/failures';
import { DatabaseHealth } from '../database/health';

const PAGES: Readonly<Record<number, readonly [heading: string, advice: string]>> = {
  400: ['That request could not be read', 'Nothing was saved. Go back and try again.'],
  404: ['Page not found', 'Check the address. If you followed a link, what it led to may be gone.'],
  409: ['That can’t be done now', 'Nothing was saved.'],
  503: [
    'The database is not available',
    'Wait a minute, then reload this page. If you were saving a change, check whether it is there before you send it again. If this goes on, tell your administrator.',
  ],
  422: ['There is a problem', 'Go back and check what you entered.'],
  429: ['That was too many tries', 'Nothing was saved. Wait a while, then try again.'],
  413: [
    'That was too much to send',
    'Nothing was saved. Go back to the form and shorten the longest text: a form can hold 1 MB at most.',
  ],
};

const OUR_FAULT = [
  'Something went wrong',
  'If you were saving a change, check whether it is there before you enter it again. If this goes on, tell your administrator.',
] as const;

const DAMAGED = [
  'The database file is damaged',
  'Waiting will not help. Tell whoever runs the server at once: a backup must be put in its place, with db:restore --replace.',
] as const;
const OUT_OF_ROOM = [
  'Nothing was saved',
  'The server could not write to its disk, which may be full. Tell whoever runs it. Once there is room, reload this page to send the same again.',
] as const;

@injectable()
export class ErrorPages {
  constructor(
    private readonly configuration: Configuration,
    private readonly health: DatabaseHealth,
  ) {}

  onError({ error, request, ...failure }: DispatchError): Result {
    const status = isUnavailable(error) ? 503 : failure.status;
    // The menu's counts may need the database.
    if (status >= 500) request.identity = undefined;
    this.health.hasSeenDamage ||= isDamaged(error);
    const special = isDamaged(error) ? DAMAGED : isOutOfRoom(error) ? OUT_OF_ROOM : undefined;
    const [heading, advice] =
      special ?? PAGES[status] ?? (status < 500 ? PAGES[400] : undefined) ?? OUR_FAULT;
    const showsStack = status >= 500 && this.configuration.get(httpSettings).showErrors;
    return view(
      {
        heading,
        advice: ((error instanceof HttpError || error instanceof DomainError) && error.message) || advice,
        reference: status >= 500 ? request.reference : undefined,
        stack: showsStack ? (error as Error | undefined)?.stack : undefined,
      },
      { template: 'error/general', status },
    );
  }
}
