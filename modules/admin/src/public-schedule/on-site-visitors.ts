import { z } from 'zod';
import { Configuration, injectable, type Result, type RouteMatch, Router, section } from '#mvc';
import { isNetwork, Networks } from './networks';

export const VIEW = 'public-schedule:view';

export const publicScheduleSettings = section(
  'publicSchedule',
  z.strictObject({
    networks: z.array(z.string().refine(isNetwork, 'Give an IP address, or a range such as 10.20.0.0/16')),
  }),
);

/** Opens the read-only schedule, and nothing else, to the courthouse's own networks without a sign-in. */
@injectable()
export class OnSiteVisitors {
  readonly networks: Networks;

  constructor(
    configuration: Configuration,
    private readonly router: Router,
  ) {
    this.networks = new Networks(configuration.get(publicScheduleSettings).networks);
  }

  /** `request.ip` is a forwarded address only where the request came through one of `http.trustedProxies`. */
  admit({ request, route }: RouteMatch): Result | Promise<Result> | undefined {
    if (route.permission !== VIEW || request.identity || !this.networks.includes(request.ip))
      return undefined;
    return this.router.runAction(route, request);
  }
}
