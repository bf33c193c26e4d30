import type { Settings } from '#core';
import { HttpError, json, type Result } from '#mvc';
import type { PublicStatistics } from './public-statistics';
import { statisticsSettings } from './statistics-settings';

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
