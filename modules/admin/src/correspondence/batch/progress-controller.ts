import { pageOf } from '#core';
import { injectable, type Request, type Result, view } from '#mvc';
import { Batches } from './batches';
import { MailingLists } from './mailing-lists';

@injectable()
export class ProgressController {
  constructor(
    private readonly batches: Batches,
    private readonly lists: MailingLists,
  ) {}

  async overview(request: Request): Promise<Result> {
    const page = await pageOf(request, await this.batches.count(), (range) => this.batches.newest(range), 20);
    return view({ page, lists: await this.lists.all(request.user.id) });
  }

  async show(request: Request): Promise<Result> {
    return view({ ...(await this.batches.get(request.id())), lists: await this.lists.all(request.user.id) });
  }

  async poll(request: Request): Promise<Result> {
    return view(await this.batches.get(request.id()), { template: 'correspondence/tally', terminal: true });
  }
}
