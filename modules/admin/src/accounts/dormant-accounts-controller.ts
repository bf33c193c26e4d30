import { accountSettings, mayManage, pageOf, Settings } from '#core';
import { injectable, type Request, type Result, view } from '#mvc';
import { DormantAccounts } from './dormant-accounts';

@injectable()
export class DormantAccountsController {
  constructor(
    private readonly dormant: DormantAccounts,
    private readonly settings: Settings,
  ) {}

  async list(request: Request): Promise<Result> {
    const dormant = await this.dormant.all();
    const page = await pageOf(request, dormant.length, ({ skip, take }) =>
      dormant
        .slice(skip, skip + take)
        .map((account) => ({ ...account, manageable: mayManage(request.user, account) })),
    );
    return view({ page, settings: (await this.settings.read(accountSettings)).values });
  }
}
