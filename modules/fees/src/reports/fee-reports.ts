import { injectable } from '#mvc';
import type { Report, ReportSource } from '#reports';
import { Workdays } from '../days/workdays';
import { cancellationCosts } from './cancellation-costs';
import { spendingReports } from './spending';

@injectable()
export class FeeReports implements ReportSource {
  readonly reports: readonly Report[];

  constructor(workdays: Workdays) {
    this.reports = [...spendingReports(workdays), cancellationCosts(workdays)];
  }
}
