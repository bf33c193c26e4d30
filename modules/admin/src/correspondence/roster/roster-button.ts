import { injectable, type Request, type SlotFiller, type Values, view, type ViewModel } from '#mvc';

@injectable()
export class RosterButton implements SlotFiller {
  fill(_request: Request, query: Values): ViewModel {
    return view({ query }, { template: 'correspondence/roster-button' });
  }
}
