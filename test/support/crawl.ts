import { ModuleManager, Router } from '#mvc';

const PAGES_PER_ROUTE = 2;

/** Fills the office with the sample district, and returns the password of its accounts. */
export async function seedDemo(office, options = {}) {
  const commands = office.get(ModuleManager).collect('commands');
  const seed = commands.find(({ name }) => name === 'demo:seed');
  await seed.run((token) => office.get(token), { arguments: [], options });
  return /demo-\w+/.exec(office.said.join('\n'))[0];
}

export const matches = (route, url) =>
  new RegExp(`^${route.path.replace(/:\w+/g, '[^/]+').replace(/\*\w+/, '.*')}/?$`).test(url.split('?')[0]);

export const routeOf = (office, method, url) =>
  office.get(Router).routes.find((route) => route.method === method && matches(route, url));

/** Follows links, to a few pages of each route. Gives those pages, and every link and form that they hold. */
export async function crawl(office, visitor, starts = ['/']) {
  const [queue, visits, pages, ways] = [new Set(starts), new Map(), [], []];
  for (const url of queue) {
    const route = routeOf(office, 'GET', url);
    if (route && visits.get(route) >= PAGES_PER_ROUTE) continue;
    visits.set(route, (visits.get(route) ?? 0) + 1);

    const page = await visitor.get(url);
    pages.push({ url, route: route?.name, status: page.status, html: page.$('main')?.outerHTML });
    for (const way of waysOutOf(page)) {
      ways.push({ ...way, from: url });
      if (way.isLink) queue.add(way.url);
    }
  }
  return { pages, ways };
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
