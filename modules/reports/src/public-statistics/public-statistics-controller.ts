import { Settings } from '#core';
import { HttpError, injectable, json, type Result } from '#mvc';
import { PublicStatistics } from './public-statistics';
import { statisticsSettings } from './statistics-settings';

@injectable()
export class PublicStatisticsController {
  constructor(
    private readonly statistics: PublicStatistics,
    private readonly settings: Settings,
  ) {}

  async data(): Promise<Result> {
    if (!(await this.settings.read(statisticsSettings)).values.isPublished) throw new HttpError(404);
    return json(await this.statistics.latest());
  }
}
