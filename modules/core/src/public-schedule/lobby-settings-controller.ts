import { redirect, type Request, type Result, type Router, view } from '#mvc';
import { Form } from '../forms/form';
import { actorOf } from '../history/history-entry';
import type { Settings } from '../settings/settings';
import { lobbySettings } from './lobby-settings';
import type { OnSiteVisitors } from './on-site-visitors';

export class LobbySettingsController {
  constructor(
    private readonly settings: Settings,
    private readonly visitors: OnSiteVisitors,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    const { showsNames } = (await this.settings.read(lobbySettings)).values;
    const form = new Form({ showsNames: showsNames ? 'on' : '' });
    return view({ form, networks: this.visitors.networks, address: request.ip });
  }

  async save(request: Request): Promise<Result> {
    await this.settings.save(actorOf(request), lobbySettings, {
      showsNames: request.input('showsNames') !== '',
    });
    request.flash('success', 'The setting is saved. The screen will follow within a minute.');
    return redirect(this.router.url('public-schedule.settings'));
  }
}
