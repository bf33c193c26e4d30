import { injectable, type SlotFiller, view, type ViewModel } from '#mvc';
import { Briefings, briefly } from '#scheduling';

/** For the home page: the coming events of which an interpreter has missed news. */
@injectable()
export class UntoldPanel implements SlotFiller {
  constructor(private readonly briefings: Briefings) {}

  async fill(): Promise<ViewModel | undefined> {
    const untold = await this.briefings.allUntold();
    return untold.length > 0 ? view({ untold, briefly }, { template: 'correspondence/untold' }) : undefined;
  }
}
