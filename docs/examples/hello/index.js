const path = require('node:path');
const {
  delegator,
  factoryWith,
  navigation,
  routesTo,
  slots,
  templatePaths,
  view,
} = require('interpreters-office/mvc');
const { AuthenticationAdapter, CourtClock } = require('interpreters-office/core');
const { Schedule } = require('interpreters-office/scheduling');

class HelloController {
  constructor(schedule, clock) {
    this.schedule = schedule;
    this.clock = clock;
  }

  async show() {
    return view({ events: await this.schedule.on(this.clock.today()) });
  }
}

class Banner {
  fill(request, date) {
    return view({ date }, { template: 'hello/banner' });
  }
}

/** Lets people sign in as they do to Windows, with COURT\ before their username. */
function ignoringDomain(adapter) {
  return {
    authenticate: (credentials) =>
      adapter.authenticate({ ...credentials, identity: credentials.identity.replace(/^court\\/i, '') }),
  };
}

module.exports = class HelloModule {
  name = 'hello';
  requires = ['core'];

  getConfig() {
    return {
      settings: { acl: { allow: { 'hello:view': ['manager'] } } },
      routes: routesTo(HelloController, {
        'hello.show': { path: '/hello', get: 'show', permission: 'hello:view' },
      }),
      services: [
        factoryWith(HelloController, Schedule, CourtClock),
        factoryWith(Banner),
        delegator(AuthenticationAdapter, ignoringDomain),
      ],
      contributions: [
        templatePaths.add(path.join(__dirname, 'view')),
        navigation.add({ label: 'Hello', route: 'hello.show', order: 50 }),
        slots.add({ slot: 'schedule.above', filler: Banner }),
      ],
    };
  }
};
