import { randomUUID } from 'node:crypto';
import type { Token } from '../container/services';
import type { Request } from '../http/request';
import type { ViewModel } from '../http/results';
import type { Route } from '../http/route';
import type { Router, UrlParameters } from '../http/router';
import { ExtensionPoint } from '../modules/extension-point';
import type { Templates } from './templates';
import type { HelperFactory } from './view-context';

export const viewHelpers = new ExtensionPoint<Token<HelperFactory>>();

export interface SlotFiller {
  /** `subject` is what the template passed to `h.slot()`. The view model must name its template. */
  fill(request: Request, subject: never): ViewModel | undefined | Promise<ViewModel | undefined>;
}

/** What modules put into the named places of each other's pages. */
export const slots = new ExtensionPoint<{ readonly slot: string; readonly filler: Token<SlotFiller> }>();

const FRAGMENTS_PER_OWNER = 8;

export class Renderer {
  private readonly fragments = new WeakMap<object, Map<string, string>>();

  constructor(
    private readonly templates: Templates,
    private readonly router: Router,
    private readonly helperFactories: readonly HelperFactory[],
    private readonly fillers: readonly { slot: string; filler: SlotFiller }[],
  ) {}

  async render(model: ViewModel, request: Request, route?: Route): Promise<string> {
    const page = { title: '', assets: new Set<string>() };
    const openSlots: { marker: string; slot: string; subject: unknown }[] = [];
    const partial = (template: string, variables: object = {}): string =>
      this.templates.get(template)({ h, ...variables });

    const h = {
      page,
      partial,
      kept: (owner: object, key: string, render: () => string) => this.keptFragment(owner, key, render),
      title: (title: string) => (page.title = title),
      asset: (name: string) => void page.assets.add(name),
      url: (name: string, parameters?: UrlParameters) => this.router.url(name, parameters),
      flashMessages: () => request.takeFlashMessages(),
      // Templates are synchronous and fillers are not, so a marker holds the slot's place until the template is done.
      slot: (slot: string, subject?: unknown): string => {
        if (!this.fillers.some((filler) => filler.slot === slot)) return '';
        const marker = `<!--${randomUUID()}-->`;
        openSlots.push({ marker, slot, subject });
        return marker;
      },
    };
    for (const factory of this.helperFactories) Object.assign(h, factory.helpersFor({ request, route }));

    const renderWithSlots = async (template: string, variables: object): Promise<string> => {
      let html = partial(template, variables);
      for (const { marker, slot, subject } of openSlots.splice(0)) {
        let content = '';
        for (const { filler } of this.fillers.filter((candidate) => candidate.slot === slot)) {
          const fill = await filler.fill(request, subject as never);
          if (fill) content += await renderWithSlots(templateOf(fill), fill.variables);
        }
        html = html.replace(marker, () => content);
      }
      return html;
    };

    const content = await renderWithSlots(templateOf(model, route), model.variables);
    return model.options.terminal ? content : renderWithSlots('layout', { content });
  }

  /** Renders once for as long as `owner` lives. The key must name all else that the fragment depends on. */
  private keptFragment(owner: object, key: string, render: () => string): string {
    const kept = this.fragments.get(owner) ?? new Map<string, string>();
    if (kept.size >= FRAGMENTS_PER_OWNER) kept.clear();
    const html = kept.get(key) ?? flattened(render());
    this.fragments.set(owner, kept.set(key, html));
    return html;
  }
}

/** V8 holds a template's output as thousands of pieces, and would join them anew for every page that includes it. */
function flattened(html: string): string {
  return html.trim();
}

function templateOf({ options }: ViewModel, route?: Route): string {
  const template = options.template ?? route?.name.replaceAll('.', '/');
  if (!template) throw new Error('A view model that no route returned must name its template.');
  return template;
}
