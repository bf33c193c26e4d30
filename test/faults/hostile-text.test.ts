import { ModuleManager, Router } from '#mvc';
import { TestOffice } from '#test';

const HOSTILE = `"'></textarea><b id=typed>{x}%s\${1}<%=1%>\\'; -- ?王𐌰`;
const RAW = '<b id=typed';
const BOXES = 'textarea[name], input[name]:not([type]), input[type=text][name], input[type=search][name]';

let office, password;
beforeAll(async () => {
  office = await new TestOffice().start();
  const seed = office
    .get(ModuleManager)
    .collect('commands')
    .find(({ name }) => name === 'demo:seed');
  await seed.run((token) => office.get(token), { arguments: [], options: { events: '120' } });
  [password] = /demo-\w+/.exec(office.said.join('\n'));
});
afterAll(() => office.stop());

/** One page for each route that links lead to. */
async function pagesFor(visitor) {
  const routes = office.get(Router).routes.filter(({ method }) => method === 'GET');
  const routeOf = (url) =>
    routes.find(({ path }) =>
      new RegExp(`^${path.replace(/:\w+/g, '[^/]+').replace(/\*\w+/, '.*')}$`).test(url.split('?')[0]),
    );
  const [urls, pages] = [new Map([[routeOf('/'), '/']]), []];
  for (const url of urls.values()) {
    const page = await visitor.get(url);
    pages.push(page);
    const links = page.root
      .querySelectorAll('a[href^="/"]')
      .map((link) => link.getAttribute('href').split('#')[0]);
    for (const link of [page.location ?? [], links].flat())
      if (!urls.has(routeOf(link))) urls.set(routeOf(link), link);
  }
  return pages;
}

function sendEachBox(page) {
  return page.root.querySelectorAll('form').flatMap((form) =>
    [...new Set(form.querySelectorAll(BOXES).map((box) => box.getAttribute('name')))].map((name) => ({
      where: `${form.getAttribute('action') ?? page.path.split('?')[0]} ${name}`,
      async send() {
        if (form.getAttribute('method') !== 'post')
          return page.visitor.get(
            `${form.getAttribute('action') ?? page.path.split('?')[0]}?${name}=${encodeURIComponent(HOSTILE)}`,
          );
        // Anew each time, for the record's version.
        const fresh = await page.visitor.get(page.path);
        return fresh.send(
          fresh.root.querySelectorAll('form')[page.root.querySelectorAll('form').indexOf(form)] ?? form,
          { [name]: HOSTILE },
        );
      },
    })),
  );
}

test.each([
  ['clerk', 10],
  ['admin', 100],
])(
  'hostile text in every box that %s can reach breaks nothing, and stays text',
  async (username, least) => {
    const visitor = office.visitor();
    await visitor.signIn(username, password);
    const boxes = new Map(
      (await pagesFor(visitor)).flatMap(sendEachBox).map(({ where, send }) => [where, send]),
    );
    const answers = [];
    for (const [where, send] of boxes) answers.push([where, await send()]);
    const afterwards = await pagesFor(visitor);
    answers.push(...afterwards.map((page) => [page.path, page]));

    expect(boxes.size).toBeGreaterThan(least);
    expect(
      answers
        .filter(
          ([, { status, html, response }]) =>
            status >= 500 || (response.type === 'text/html' && html.includes(RAW)),
        )
        .map(([where]) => where),
    ).toEqual([]);
    expect(afterwards.filter((page) => page.root.text.includes(HOSTILE)).length).toBeGreaterThan(0);
  },
  240_000,
);
