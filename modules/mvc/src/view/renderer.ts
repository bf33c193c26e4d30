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

/** Marks a place that is filled once its template is done. Typed text can't pass for one, since its "<" is escaped. */
const HOLE = /<!--hole (\d+)-->/;

export class Renderer {
  private readonly fillers = new Map<string, SlotFiller[]>();
  private readonly fragments = new WeakMap<object, Map<string, Buffer>>();

  constructor(
    private readonly templates: Templates,
    private readonly router: Router,
    private readonly helperFactories: readonly HelperFactory[],
    fillers: readonly { slot: string; filler: SlotFiller }[],
  ) {
    for (const { slot, filler } of fillers)
      this.fillers.set(slot, [...(this.fillers.get(slot) ?? []), filler]);
  }

  /** Holes let a synchronous template hold what must be awaited, and spare long parts from being copied as text. */
  async render(model: ViewModel, request: Request, route?: Route): Promise<Buffer> {
    const page = { title: '', assets: new Set<string>() };
    const holes: (() => Buffer[] | Promise<Buffer[]>)[] = [];
    const hole = (fill: (typeof holes)[number]): string => `<!--hole ${holes.push(fill) - 1}-->`;
    const partial = (template: string, variables: object = {}): string =>
      this.templates.get(template)({ h, ...variables });

    const whole = async (template: string, variables: object): Promise<Buffer[]> => {
      const pieces = [];
      for (const [index, part] of partial(template, variables).split(HOLE).entries()) {
        pieces.push(...(index % 2 === 0 ? [Buffer.from(part)] : ((await holes[Number(part)]?.()) ?? [])));
      }
      return pieces;
    };

    const fillSlot = async (slot: string, subject: unknown): Promise<Buffer[]> => {
      const pieces = [];
      for (const filler of this.fillers.get(slot) ?? []) {
        const fill = await filler.fill(request, subject as never);
        if (fill) pieces.push(...(await whole(templateOf(fill), fill.variables)));
      }
      return pieces;
    };

    const h = {
      page,
      partial,
      kept: (owner: object, key: string, render: () => string) =>
        hole(() => [this.keptFragment(owner, key, render)]),
      title: (title: string) => (page.title = title),
      asset: (name: string) => void page.assets.add(name),
      url: (name: string, parameters?: UrlParameters) => this.router.url(name, parameters),
      flashMessages: () => request.takeFlashMessages(),
      slot: (slot: string, subject?: unknown): string =>
        this.fillers.has(slot) ? hole(() => fillSlot(slot, subject)) : '',
    };
    for (const factory of this.helperFactories) Object.assign(h, factory.helpersFor({ request, route }));

    const content = await whole(templateOf(model, route), model.variables);
    return Buffer.concat(
      model.options.terminal ? content : await whole('layout', { content: hole(() => content) }),
    );
  }

  /** Renders once for as long as `owner` lives. The key must name all else that it depends on, and it can hold no slot. */
  private keptFragment(owner: object, key: string, render: () => string): Buffer {
    const kept = this.fragments.get(owner) ?? new Map<string, Buffer>();
    if (kept.size >= FRAGMENTS_PER_OWNER) kept.clear();
    const html = kept.get(key) ?? Buffer.from(render());
    this.fragments.set(owner, kept.set(key, html));
    return html;
  }
}

function templateOf({ options }: ViewModel, route?: Route): string {
  const template = options.template ?? route?.name.replaceAll('.', '/');
  if (!template) throw new Error('A view model that no route returned must name its template.');
  return template;
}
