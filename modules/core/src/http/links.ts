import { Router, type UrlParameters, type WebServer } from '#mvc';

/** Whole URLs, for mail. */
export class Links {
  constructor(
    private readonly router: Router,
    private readonly server: () => WebServer,
  ) {}

  to(route: string, parameters?: UrlParameters): string {
    return this.server().baseUrl + this.router.url(route, parameters);
  }
}
