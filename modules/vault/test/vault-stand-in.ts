import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import https from 'node:https';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { temporaryFolder } from '#test';

const DENIED = [403, { errors: ['permission denied'] }];

/**
 * As much of HashiCorp Vault as the client meets, after its API documentation: health, certificate sign-in, token
 * creation, response wrapping, and one secret in each version of the key-value engine. It listens on loopback.
 */
export class VaultStandIn {
  folder = temporaryFolder();
  state;
  secret;
  calls;
  tokens = new Map();
  wrapped = new Map();
  server;

  /** Returns the settings that lead to it. */
  async start() {
    const [server, client] = [this.certificate('server'), this.certificate('client')];
    const [cert, key, ca] = [server.certificateFile, server.privateKeyFile, client.certificateFile].map(
      (file) => fs.readFileSync(file),
    );
    this.server = https.createServer({ cert, key, ca, requestCert: true, rejectUnauthorized: false });
    this.server.on('request', async (request, response) => {
      const [status, body] = this.answer(request, JSON.parse((await text(request)) || '{}'));
      response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
    });
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return {
      ...client,
      address: `https://127.0.0.1:${this.server.address().port}`,
      authorityFile: server.certificateFile,
      accessPath: '/auth/token/create/read-secret',
      keyPath: '/kv1/office',
    };
  }

  reset(secret) {
    Object.assign(this, { secret, state: 'active', calls: [] });
  }

  async stop() {
    await once(this.server.close(), 'close');
    fs.rmSync(this.folder, { recursive: true });
  }

  certificate(name) {
    const [certificateFile, privateKeyFile] = ['crt', 'key'].map((type) =>
      path.join(this.folder, `${name}.${type}`),
    );
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name}`;
    const rest = [
      '-addext',
      'subjectAltName=IP:127.0.0.1',
      '-out',
      certificateFile,
      '-keyout',
      privateKeyFile,
    ];
    execFileSync('openssl', [...request.split(' '), ...rest], { stdio: 'pipe' });
    return { certificateFile, privateKeyFile };
  }

  answer(request, body) {
    const call = `${request.method} ${request.url}`;
    const { 'x-vault-token': token, 'x-vault-wrap-ttl': wrapFor } = request.headers;
    this.calls.push([call, wrapFor, body]);
    const health = { active: 200, standby: 429, uninitialized: 501, sealed: 503 }[this.state];
    if (call === 'GET /v1/sys/health')
      return [health, { initialized: health !== 501, sealed: health > 500, standby: health === 429 }];
    if (health > 500) return [503, { errors: ['Vault is sealed'] }];

    const [status, answer] = this.route(call, token, body, request.socket.authorized);
    if (status !== 200 || !wrapFor) return [status, answer];
    const wrapper = randomUUID();
    this.wrapped.set(wrapper, answer);
    return [200, { data: null, auth: null, wrap_info: { token: wrapper, ttl: parseInt(wrapFor) } }];
  }

  route(call, token, body, hasKnownCertificate) {
    if (call === 'POST /v1/auth/cert/login')
      return hasKnownCertificate
        ? this.issue('create-token', Infinity)
        : [400, { errors: ['invalid certificate or no client certificate supplied'] }];
    if (call === 'POST /v1/sys/wrapping/unwrap') {
      const answer = this.wrapped.get(token);
      return this.wrapped.delete(token) ? [200, answer] : [400, { errors: ['wrapping token is not valid'] }];
    }
    const grant = this.tokens.get(token);
    if (!grant || grant.uses-- <= 0) return DENIED;
    if (call === 'POST /v1/auth/token/create/read-secret' && grant.policy === 'create-token')
      return this.issue('read-secret', body.num_uses || Infinity);
    if (!call.startsWith('GET /v1/kv') || grant.policy !== 'read-secret') return DENIED;
    if (call === 'GET /v1/kv1/office') return [200, { data: this.secret }];
    if (call === 'GET /v1/kv2/data/office')
      return [200, { data: { data: this.secret, metadata: { version: 1 } } }];
    return [404, { errors: [] }];
  }

  issue(policy, uses) {
    const token = randomUUID();
    this.tokens.set(token, { policy, uses });
    return [200, { data: null, wrap_info: null, auth: { client_token: token, policies: [policy] } }];
  }
}
