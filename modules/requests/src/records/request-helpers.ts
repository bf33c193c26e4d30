import { type HelperFactory, injectable } from '#mvc';
import { describeRequest, differencesBetween, summaryOf } from './describe';
import { STATUS } from './status';

const HELPERS = { requests: { describe: describeRequest, differencesBetween, summaryOf, STATUS } };

@injectable()
export class RequestHelpers implements HelperFactory {
  helpersFor(): object {
    return HELPERS;
  }
}
