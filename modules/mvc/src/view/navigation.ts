import { injectable } from 'inversify';
import { Router } from '../http/router';
import { Contributions, ExtensionPoint } from '../modules/extension-point';

export interface MenuItem {
  readonly label: string;
  readonly route: string;
  /** Lower comes first. */
  readonly order: number;
  /** The drop-down menu that holds the item, which stands where its first item would. */
  readonly group?: string;
  /** For a home page, which would otherwise count as current on every page beneath it. */
  readonly exact?: boolean;
}

export interface MenuEntry {
  readonly label: string;
  readonly links: {
    readonly label: string;
    readonly route: string;
    readonly url: string;
    readonly current: boolean;
  }[];
  readonly isGroup: boolean;
}

type RoutedItem = MenuItem & { readonly id: number; readonly url: string; readonly permission: string };

export const navigation = new ExtensionPoint<MenuItem>();

@injectable()
export class Navigation {
  private readonly items: readonly RoutedItem[];
  private readonly menus = new Map<string, readonly MenuEntry[]>();

  constructor(contributions: Contributions, router: Router) {
    this.items = contributions
      .to(navigation)
      .sort((a, b) => a.order - b.order)
      .map((item, id) => ({
        ...item,
        id,
        url: router.url(item.route),
        permission: router.route(item.route).permission,
      }));
  }

  /** The items whose routes are allowed. The current one is that with the longest URL that the path begins with. */
  menu(allows: (permission: string) => boolean, path: string): readonly MenuEntry[] {
    const allowed = this.items.filter(({ permission }) => allows(permission));
    const [current] = allowed
      .filter(
        ({ url, exact }) => path === url || (!exact && path[url.length] === '/' && path.startsWith(url)),
      )
      .sort((a, b) => b.url.length - a.url.length);

    // Equal menus are one object, so that a template can keep what it makes of it.
    const key = `${allowed.map(({ id }) => id).join()} ${current?.id}`;
    const menu = this.menus.get(key) ?? entriesOf(allowed, current);
    this.menus.set(key, menu);
    return menu;
  }
}

function entriesOf(items: readonly RoutedItem[], current: RoutedItem | undefined): MenuEntry[] {
  const entries = new Map<string, MenuEntry>();
  for (const item of items) {
    const label = item.group ?? item.label;
    const entry = entries.get(label) ?? { label, links: [], isGroup: item.group !== undefined };
    entry.links.push({ label: item.label, route: item.route, url: item.url, current: item === current });
    entries.set(label, entry);
  }
  return [...entries.values()];
}
