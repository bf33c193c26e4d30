import { ModuleManager, Router } from '#mvc';

/** Fills the office with the sample district, and returns the password of its accounts. */
export async function seedDemo(office, options = {}) {
  const commands = office.get(ModuleManager).collect('commands');
  const seed = commands.find(({ name }) => name === 'demo:seed');
  await seed.run((token) => office.get(token), { arguments: [], options });
  return /demo-\w+/.exec(office.said.join('\n'))[0];
}

const patterns = new Map();

export function matches({ path }, url) {
  if (!patterns.has(path)) {
    const source = path.replaceAll('.', '\\.').replace(/:\w+/g, '[^/?]+').replace(/\*\w+/, '.*');
    patterns.set(path, new RegExp(`^${source}/?(\\?|$)`));
  }
  return patterns.get(path).test(url);
}

export const routeOf = (office, method, url) =>
  office.get(Router).routes.find((route) => route.method === method && matches(route, url));

/** Follows links, to `perKind` of the pages whose paths differ only in their numbers. Gives those pages, and every link and form that they hold. */
export async function crawl(office, visitor, { starts = ['/'], perKind = 1, onPage = undefined } = {}) {
  const [queue, visits, pages, ways] = [new Set(starts), new Map(), [], []];
  for (const url of queue) {
    const kind = url.split('?')[0].replace(/\d+/g, '0');
    if (visits.get(kind) >= perKind) continue;
    visits.set(kind, (visits.get(kind) ?? 0) + 1);

    const page = await visitor.get(url);
    await onPage?.(page);
    pages.push({ url, route: routeOf(office, 'GET', url)?.name, status: page.status, parts: partsOf(page) });
    for (const way of waysOutOf(page)) {
      ways.push({ ...way, from: url });
      if (way.isLink) queue.add(way.url);
    }
  }
  return { pages, ways };
}

/** The kinds of element that it is made of. An answer that is no page has none. */
function partsOf(page) {
  return page.root
    .querySelectorAll('body *')
    .map((element) => `${element.parentNode.rawTagName} ${element.rawTagName}.${element.classNames}`);
}

function waysOutOf(page) {
  const all = (selector, wayOf) => page.root.querySelectorAll(selector).map(wayOf);
  const link = (url) => ({ method: 'GET', url, isLink: true });
  return [
    link(page.location ?? ''),
    ...all('a[href]', (anchor) => link(anchor.getAttribute('href').split('#')[0])),
    ...all('form[action]', (form) => ({
      method: form.getAttribute('method')?.toUpperCase() ?? 'GET',
      url: form.getAttribute('action').split('#')[0],
    })),
  ].filter(({ url }) => url.startsWith('/'));
}
