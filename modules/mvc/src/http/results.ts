import type { Readable } from 'node:stream';

interface ViewOptions {
  /** By convention, the route's name with slashes for dots. */
  readonly template?: string;
  readonly status?: number;
  /** Skips the layout, for a fragment. */
  readonly terminal?: boolean;
  readonly headers?: Readonly<Record<string, string>>;
}

export class ViewModel {
  readonly kind = 'view';

  constructor(
    readonly variables: object,
    readonly options: ViewOptions,
  ) {}
}

export type Result =
  | ViewModel
  | { readonly kind: 'redirect'; readonly location: string }
  | { readonly kind: 'json'; readonly body: unknown; readonly status: number }
  | { readonly kind: 'download'; readonly filename: string; readonly content: Readable }
  | { readonly kind: 'not-modified' };

export function view(variables: object = {}, options: ViewOptions = {}): ViewModel {
  return new ViewModel(variables, options);
}

/** Takes the first of these that is a path on this site, so that a place a browser asked for can stand first. */
export function redirect(...choices: (string | undefined)[]): Result {
  return {
    kind: 'redirect',
    location: choices.find((path) => /^\/(?![/\\])[!-~]*$/.test(path ?? '')) ?? '/',
  };
}

export function json(body: unknown, status = 200): Result {
  return { kind: 'json', body, status };
}

export function download(filename: string, content: Readable): Result {
  return { kind: 'download', filename, content };
}

export function notModified(): Result {
  return { kind: 'not-modified' };
}
