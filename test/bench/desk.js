const assert = require('node:assert');
const http = require('node:http');
const { parse } = require('node-html-parser');

/** A signed-in user, whose every request is timed from sending it to the last byte of the answer. */
class Desk {
  constructor(url, cookie = '') {
    Object.assign(this, { url, cookie });
  }

  static async signIn(url, identity, password) {
    const cookiesOf = ({ headers }) => headers['set-cookie'].map((cookie) => cookie.split(';')[0]).join('; ');
    const form = await new Desk(url).get('/login');
    const fields = { ...fieldsOf(form.text, '#password'), identity, password };
    return new Desk(url, cookiesOf(await new Desk(url, cookiesOf(form)).post('/login', fields)));
  }

  get(path, { headers, statuses = [200], keepsText } = {}) {
    return this.send('GET', path, { headers, statuses, keepsText });
  }

  post(path, fields) {
    const pairs = Object.entries(fields).flatMap(([name, value]) =>
      [value].flat().map((each) => [name, each]),
    );
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    return this.send('POST', path, { headers, statuses: [303], body: String(new URLSearchParams(pairs)) });
  }

  async send(method, path, { headers, statuses, body, keepsText = true }) {
    const started = performance.now();
    const response = await new Promise((resolve, reject) => {
      const options = { method, headers: { cookie: this.cookie, ...headers } };
      http
        .request(this.url + path, options, resolve)
        .on('error', reject)
        .end(body);
    });
    const chunks = [];
    let bytes = 0;
    for await (const chunk of response) {
      bytes += chunk.length;
      if (keepsText) chunks.push(chunk);
    }
    const ms = performance.now() - started;
    const { statusCode: status } = response;
    assert.ok(statuses.includes(status), `${method} ${path} answered ${status}.`);
    return { status, headers: response.headers, text: Buffer.concat(chunks).toString(), bytes, ms };
  }

  /** Opens the event's form, changes its comments and saves it. The time is that of the saving. */
  async edit(id, comments) {
    const path = `/admin/schedule/edit/${id}`;
    const saved = await this.post(path, { ...fieldsOf((await this.get(path)).text, '#comments'), comments });
    assert.strictEqual(saved.headers.location, `/admin/schedule/view/${id}`);
    return saved;
  }
}

/** What a browser would send of the form that holds this field. */
function fieldsOf(html, selector) {
  const fields = {};
  for (const control of parse(html)
    .querySelector(selector)
    .closest('form')
    .querySelectorAll('input, select, textarea')) {
    const name = control.getAttribute('name');
    if (name) (fields[name] ??= []).push(...valuesOf(control));
  }
  return fields;
}

function valuesOf(control) {
  if (control.tagName === 'TEXTAREA') return [control.text];
  if (control.tagName === 'SELECT')
    return control.querySelectorAll('[selected]').map((option) => option.getAttribute('value'));
  const isUnticked = /checkbox|radio/.test(control.getAttribute('type')) && !control.hasAttribute('checked');
  return isUnticked ? [] : [control.getAttribute('value') ?? ''];
}

module.exports = { Desk, fieldsOf };
