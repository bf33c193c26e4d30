import { Acl, Approvals, mayManage } from '#core';
import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';

@injectable()
export class ApprovalsPanel implements SlotFiller {
  constructor(
    private readonly approvals: Approvals,
    private readonly acl: Acl,
  ) {}

  async fill(request: Request): Promise<ViewModel | undefined> {
    if (!this.acl.allows(request.identity, 'accounts:edit')) return undefined;
    const applicants = (await this.approvals.waiting()).filter((each) => mayManage(request.user, each));
    return applicants.length > 0 ? view({ applicants }, { template: 'accounts/approvals' }) : undefined;
  }
}
