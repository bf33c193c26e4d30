import http from 'node:http';
import { factory, json, routesTo } from '#mvc';
import { useOffice } from '#test';

class EchoController {
  echo({ body: { note }, file }) {
    return json({ note, name: file?.name, content: file?.content?.toString() });
  }
}

class EchoModule {
  name = 'echo';
  getConfig = () => ({
    settings: { acl: { allow: { 'echo:use': ['manager'] } } },
    services: [factory(EchoController, () => new EchoController())],
    routes: routesTo(EchoController, {
      'echo.file': { path: '/file', post: 'echo', permission: 'echo:use', maxFileBytes: 10 },
      'echo.plain': { path: '/plain', post: 'echo', permission: 'echo:use' },
    }),
  });
}

const office = useOffice({ modules: [EchoModule] });
const MULTIPART = 'multipart/form-data; boundary=cut';
const FILE_START = '--cut\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n';
let manager, _csrf;
beforeEach(async () => {
  manager = await office.signIn('manager');
  _csrf = await manager.token();
});

/** The answer to a body that never ends. */
async function statusBeforeTheEnd(cookie, start) {
  const request = http.request(`${office.url}/file`, {
    method: 'POST',
    headers: { 'Content-Type': MULTIPART, cookie },
  });
  request.write(start);
  const response = await new Promise((resolve) => request.on('response', resolve));
  request.destroy();
  return response.statusCode;
}

async function sessionOf(username) {
  const { response } = await (await office.signIn(username)).get('/login');
  return response.request.cookies;
}

test('a file of exactly the allowed size arrives with the form’s fields, and a larger one without content', async () => {
  const send = async (content) =>
    (await manager.upload('/file', { _csrf, note: 'ñ' }, 'Peña.csv', content)).response.body;
  expect(await send('0123456789')).toEqual({ note: 'ñ', name: 'Peña.csv', content: '0123456789' });
  expect(await send('0123456789+')).toEqual({ note: 'ñ', name: 'Peña.csv' });
});

test('an upload needs the user’s CSRF token, and a route that takes files', async () => {
  const others = await (await office.signIn('admin')).token();
  expect((await manager.upload('/file', { note: 'x' }, 'a.csv', 'a')).status).toBe(403);
  expect((await manager.upload('/file', { _csrf: others }, 'a.csv', 'a')).status).toBe(403);
  expect((await manager.upload('/plain', { _csrf }, 'a.csv', 'a')).status).toBe(403);
});

test('whoever the ACL refuses is answered without their file being waited for', async () => {
  expect(await statusBeforeTheEnd('', FILE_START)).toBe(303);
  expect(await statusBeforeTheEnd(await sessionOf('staff'), FILE_START)).toBe(403);
});

test('the rest of a file that is too large is not waited for', async () => {
  const cookie = (await manager.get('/login')).response.request.cookies;
  const token = `--cut\r\nContent-Disposition: form-data; name="_csrf"\r\n\r\n${_csrf}\r\n`;
  expect(await statusBeforeTheEnd(cookie, token + FILE_START + 'x'.repeat(100))).toBe(200);
});

test.each([
  ['is cut short', MULTIPART, `${FILE_START}abc`],
  ['names no boundary', 'multipart/form-data', 'abc'],
])('a body that %s is a bad request', async (_, type, body) => {
  expect((await manager.agent.post('/file').set('Content-Type', type).send(body)).status).toBe(400);
});
