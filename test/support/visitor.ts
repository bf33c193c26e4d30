import supertest from 'supertest';
import { Page } from './page';

/** Someone with a browser that keeps cookies, runs no script and follows a redirect only when told to. */
export class Visitor {
  agent;

  constructor(url) {
    this.agent = supertest.agent(url);
  }

  async get(path, headers = {}) {
    return new Page(this, path, await this.agent.get(path).set(headers));
  }

  /** Sends exactly these fields. */
  async send(path, fields, headers = {}) {
    const pairs = Object.entries(fields).flatMap(([name, value]) =>
      [value].flat().map((each) => [name, String(each)]),
    );
    const body = new URLSearchParams(pairs).toString();
    return new Page(this, path, await this.agent.post(path).type('form').set(headers).send(body));
  }

  /** Sends exactly these fields, and then a file. */
  async upload(path, fields, name, content) {
    const request = this.agent.post(path).field(fields).attach('file', Buffer.from(content), name);
    return new Page(this, path, await request);
  }

  /** Sends these fields with a good CSRF token. */
  async post(path, fields = {}) {
    return this.send(path, { _csrf: await this.token(), ...fields });
  }

  async token() {
    return (await this.get('/login')).$('[name=_csrf]').getAttribute('value');
  }

  /** Opens a page, fills in its form and sends it. */
  async submit(path, fields = {}) {
    return (await this.get(path)).submit(fields);
  }

  signIn(identity, password) {
    return this.submit('/login', { identity, password });
  }
}
