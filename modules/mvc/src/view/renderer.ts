import type { Token } from '../container/services';
import type { Request } from '../http/request';
import type { ViewModel } from '../http/results';
import type { Route } from '../http/route';
import type { Router, UrlParameters } from '../http/router';
import { ExtensionPoint } from '../modules/extension-point';
import { Holes, type Markup } from './markup';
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
  private readonly fillers = new Map<string, SlotFiller[]>();
  private readonly fragments = new WeakMap<object, Map<string, Markup>>();

  constructor(
    private readonly templates: Templates,
    private readonly router: Router,
    private readonly helperFactories: readonly HelperFactory[],
    fillers: readonly { slot: string; filler: SlotFiller }[],
  ) {
    for (const { slot, filler } of fillers)
      this.fillers.set(slot, [...(this.fillers.get(slot) ?? []), filler]);
  }

  async render(model: ViewModel, request: Request, route?: Route): Promise<Buffer> {
    const page = { title: '', assets: new Set<string>() };
    const holes = new Holes();
    const partial = (template: string, variables: object = {}): string =>
      this.templates.get(template)({ h, ...variables });

    const whole = async (template: string, variables: object, html: Buffer[] = []): Promise<Buffer[]> => {
      for (const piece of holes.markupOf(partial(template, variables))) {
        if (piece instanceof Uint8Array) html.push(piece);
        else {
          for (const filler of this.fillers.get(piece.slot) ?? []) {
            const fill = await filler.fill(request, piece.subject as never);
            if (fill) await whole(templateOf(fill), fill.variables, html);
          }
        }
      }
      return html;
    };

    const cached = (owner: object, key: string, render: () => string): string =>
      holes.for(
        this.cachedFragment(owner, `${request.identity?.role} ${key}`, () => holes.markupOf(render())),
      );
    const h = {
      page,
      partial,
      cached,
      /** @deprecated Use `cached`. */
      kept: cached,
      title: (title: string) => (page.title = title),
      asset: (name: string) => void page.assets.add(name),
      url: (name: string, parameters?: UrlParameters) => this.router.url(name, parameters),
      flashMessages: () => request.takeFlashMessages(),
      slot: (slot: string, subject?: unknown): string =>
        this.fillers.has(slot) ? holes.for([{ slot, subject }]) : '',
    };
    for (const factory of this.helperFactories) Object.assign(h, factory.helpersFor({ request, route }));

    const content = await whole(templateOf(model, route), model.variables);
    return Buffer.concat(
      model.options.terminal ? content : await whole('layout', { content: holes.for(content) }),
    );
  }

  /** Renders once for each role while `owner` lives. The key must name all else that it depends on. Slots are filled anew. */
  private cachedFragment(owner: object, key: string, render: () => Markup): Markup {
    const kept = this.fragments.get(owner) ?? new Map<string, Markup>();
    if (kept.size >= FRAGMENTS_PER_OWNER) kept.clear();
    const markup = kept.get(key) ?? render();
    this.fragments.set(owner, kept.set(key, markup));
    return markup;
  }
}

function templateOf({ options }: ViewModel, route?: Route): string {
  const template = options.template ?? route?.name.replaceAll('.', '/');
  if (!template) throw new Error('A view model that no route returned must name its template.');
  return template;
}
