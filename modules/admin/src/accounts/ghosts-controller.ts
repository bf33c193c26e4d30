import { accountSettings, mayManage, pageOf, type Settings } from '#core';
import { type Request, type Result, view } from '#mvc';
import type { Ghosts } from './ghosts';

export class GhostsController {
  constructor(
    private readonly ghosts: Ghosts,
    private readonly settings: Settings,
  ) {}

  async list(request: Request): Promise<Result> {
    const ghosts = await this.ghosts.all();
    const page = await pageOf(request, ghosts.length, ({ skip, take }) =>
      ghosts
        .slice(skip, skip + take)
        .map((ghost) => ({ ...ghost, manageable: mayManage(request.user, ghost) })),
    );
    return view({ page, settings: (await this.settings.read(accountSettings)).values });
  }
}
