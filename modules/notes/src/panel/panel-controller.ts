import { actorOf } from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router } from '#mvc';
import { dateIn } from '../notes/requested-period';
import { NotesPanel } from './notes-panel';
import { PANEL_SIZES, PanelSizes } from './panel-sizes';

@injectable()
export class PanelController {
  constructor(
    private readonly panel: NotesPanel,
    private readonly sizes: PanelSizes,
    private readonly router: Router,
  ) {}

  show(request: Request): Promise<Result> {
    return this.panel.render(request.user.id, dateIn(request));
  }

  async resize(request: Request): Promise<Result> {
    const size = PANEL_SIZES.find((each) => each === request.input('size'));
    if (!size) throw new HttpError(400);
    await this.sizes.choose(actorOf(request), request.user.id, size);
    const date = request.input('date');
    return redirect(
      request.wantsFragment ? this.router.url('notes.panel', { date }) : this.router.url('schedule'),
    );
  }
}
