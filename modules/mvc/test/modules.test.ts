import fs from 'node:fs';
import {
  alias,
  Application,
  Contributions,
  defineEvent,
  delegator,
  EventManager,
  ExtensionPoint,
  factory,
  injectable,
  listener,
  loadModulesPostEvent,
  ModuleManager,
  MvcModule,
} from '#mvc';
import { temporaryFolder } from '#test';

const moduleOf = (name, parts = {}) =>
  class {
    constructor() {
      Object.assign(this, { name, getConfig: () => parts.config ?? {} }, parts);
    }
  };

async function load(modules, switches = {}) {
  const folder = temporaryFolder({ 'local.yaml': { modules: switches } });
  return Application.load({ modules: [MvcModule, ...modules], autoloadDirectory: folder }, {}).finally(() =>
    fs.rmSync(folder, { recursive: true }),
  );
}

describe('modules', () => {
  test('load in order, then hear that all are loaded, then bootstrap, and shut down in reverse', async () => {
    const steps = [];
    const traced = (name) =>
      moduleOf(name, {
        init({ events }) {
          steps.push(`init ${name}`);
          events.on(loadModulesPostEvent, () => void steps.push(`loaded ${name}`));
        },
        onBootstrap({ onShutdown }) {
          steps.push(`bootstrap ${name}`);
          onShutdown(async () => void steps.push(`stop ${name}`));
        },
      });
    const application = await load([traced('a'), traced('b')]);
    await application.bootstrap();
    await application.shutDown();
    expect(steps.join(', ')).toBe(
      'init a, init b, loaded a, loaded b, bootstrap a, bootstrap b, stop b, stop a',
    );
  });

  test('name both sides of a dependency that is missing or off', async () => {
    const needy = moduleOf('fees', { requires: ['vault'] });
    await expect(load([needy])).rejects.toThrow('Module "fees" needs module "vault"');
    await expect(load([moduleOf('vault'), needy], { vault: false })).rejects.toThrow(
      'Module "fees" needs module "vault"',
    );
  });

  test('that are off lose their behaviour and keep their tables', async () => {
    const [tables, menu] = [new ExtensionPoint({ keptWhenOff: true }), new ExtensionPoint()];
    const config = {
      commands: [{ name: 'notes:list' }],
      contributions: [tables.add('notes'), menu.add('Notes')],
    };
    const { get } = await load([moduleOf('notes', { config })], { notes: false });
    expect([get(Contributions).to(tables), get(Contributions).to(menu)]).toEqual([['notes'], []]);
    expect(
      get(ModuleManager)
        .collect('commands')
        .map(({ name }) => name),
    ).not.toContain('notes:list');
  });
});

describe('the container', () => {
  class Greeting {}
  class Salutation {}

  @injectable()
  class Letter {
    constructor(readonly greeting: Greeting) {}
  }

  test('builds once from factories, follows aliases, applies delegators in order and autowires', async () => {
    const adding = (mark) => delegator(Greeting, ({ text }) => ({ text: text + mark }));
    const { get } = await load([
      moduleOf('a', {
        config: {
          services: [adding('!'), factory(Greeting, () => ({ text: 'Hello' })), alias(Salutation, Greeting)],
        },
      }),
      moduleOf('b', { config: { services: [adding('?')] } }),
    ]);
    expect(get(Letter).greeting).toEqual({ text: 'Hello!?' });
    expect(get(Salutation)).toBe(get(Letter).greeting);
  });

  test('lets a delegator wrap an autowired class', async () => {
    const services = [
      factory(Greeting, () => 'Hello'),
      delegator(Letter, (letter) => ({ sealed: letter.greeting })),
    ];
    expect((await load([moduleOf('a', { config: { services } })])).get(Letter)).toEqual({ sealed: 'Hello' });
  });
});

describe('events', () => {
  const knock = defineEvent('knock');

  test('run by priority until a listener answers', async () => {
    const [events, heard] = [new EventManager(), []];
    events.on(knock, () => void heard.push('last'), -1);
    events.on(knock, () => 'answer');
    events.on(knock, () => void heard.push('first'), 5);
    expect([await events.trigger(knock, {}), heard]).toEqual(['answer', ['first']]);
  });

  test('fetch a lazy listener when they first fire', async () => {
    class Door {}
    const build = jest.fn(() => ({ open: (who) => `Come in, ${who}` }));
    const { get } = await load([
      moduleOf('a', {
        config: { services: [factory(Door, build)], listeners: [listener(knock, Door, 'open')] },
      }),
    ]);
    expect(build).not.toHaveBeenCalled();
    expect(await get(EventManager).trigger(knock, 'Ana')).toBe('Come in, Ana');
  });
});
