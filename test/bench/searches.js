const { daysAgo } = require('./figures');

/** Each kind of search, with values from the sample office's own pages. */
async function searchesIn(desk) {
  const search = (query) => `/admin/search?${new URLSearchParams(query)}`;
  const recent = async (query) =>
    (await desk.get(search({ to: daysAgo(1), cancelled: 'no', ...query }))).text;
  const html = await recent({ category: 'in', class: 'staff' });
  const idOf = (list, label) =>
    new RegExp(`name="${list}"[^]*?<option value="(\\d+)">${label}<`).exec(html)[1];
  const firstAssignedIn = (page) => {
    const [, assigned] = /class="team">\s*<div>(.+?)</.exec(page);
    const options = [...page.matchAll(/<option value="(\d+)">([^<]+), ([^<]+)</g)];
    return options.find(([, , surname, given]) => `${given} ${surname}` === assigned)[1];
  };
  const [language, rare] = [idOf('language', 'Spanish'), idOf('language', 'Russian')];
  const interpreter = firstAssignedIn(html);
  const docket = decodeURIComponent(/href="\/admin\/cases\/(.+?)"/.exec(html)[1]);
  const year = { from: daysAgo(365), to: daysAgo(0) };

  const criteria = {
    'case number': { docket },
    'a common surname': { defendant: 'garcia' },
    'a rarer surname': { defendant: 'chen' },
    'a whole name': { defendant: 'garcia, jose' },
    'one letter of a surname': { defendant: 'm' },
    'the commonest language': { language },
    'its twentieth page': { language, page: 20 },
    'a rare language': { language: rare },
    'the busiest judge': { judge: idOf('judge', 'duty magistrate') },
    'type of event': { eventType: idOf('eventType', 'plea') },
    'a staff interpreter': { interpreter },
    'a contractor': { interpreter: firstAssignedIn(await recent({ language: rare, staffed: 'yes' })) },
    'a year': year,
    'all years, oldest first': { to: year.to, order: 'asc' },
    cancelled: { cancelled: 'yes' },
    'nobody assigned': { staffed: 'no' },
    'the commonest class': { class: 'staff' },
    'a figure of a year’s report': { ...year, language, category: 'in', cancelled: 'no', class: 'staff' },
    'language, interpreter and surname': { language, interpreter, defendant: 'garcia' },
  };
  const searches = {
    ...Object.fromEntries(Object.entries(criteria).map(([what, query]) => [what, search(query)])),
    'the box, with a name': '/admin/search/quick?q=mar',
    'a case’s page': `/admin/cases/${encodeURIComponent(docket)}`,
  };
  return { searches, interpreter };
}

module.exports = { searchesIn };
