import { injectable, type Request, type SlotFiller, view, type ViewModel } from '#mvc';

@injectable()
export class SearchBox implements SlotFiller {
  fill({ identity }: Request): ViewModel | undefined {
    return identity && view({}, { template: 'search/box' });
  }
}
