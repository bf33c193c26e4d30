import { once } from 'node:events';
import fs from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { z } from 'zod';
import { KeySource, KeyProblem } from '#core';
import { messageOf } from '#mvc';
import type { HashiCorpSettings } from './vault-settings';

const TIMEOUT_MS = 10_000;
const WRAPPED = { 'X-Vault-Wrap-TTL': '10s' };
const UNWRAP = '/sys/wrapping/unwrap';

const signedIn = z
  .object({ auth: z.object({ client_token: z.string() }) })
  .transform(({ auth }) => auth.client_token);
const wrapper = z
  .object({ wrap_info: z.object({ token: z.string() }) })
  .transform(({ wrap_info }) => wrap_info.token);
const refusal = z.object({ errors: z.array(z.string()) });

/** Version 2 of the key-value engine nests its data once more than version 1. */
const fields = z.object({ cipher: z.string() }).catchall(z.unknown());
const stored = z.object({
  data: z.union([z.object({ data: fields }).transform(({ data }) => data), fields]),
});

const UNWELL: Readonly<Record<number, string>> = {
  501: 'has not been initialized',
  503: 'is sealed. Ask its operator to unseal it',
};

interface Call {
  readonly method: 'GET' | 'POST';
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: object;
}

/** Signs in by certificate, trades that for a short-lived token, and reads the key with it. Nothing is kept. */
export class HashiCorpVault extends KeySource {
  readonly name = 'HashiCorp Vault';

  constructor(private readonly settings: HashiCorpSettings) {
    super();
  }

  async read(): Promise<string[]> {
    try {
      return await this.fetchSecrets(await this.connection());
    } catch (error) {
      if (error instanceof KeyProblem) throw error;
      const why = (error as Error).name === 'AbortError' ? 'it did not answer in time' : messageOf(error);
      throw new KeyProblem(`Could not reach ${this.name}: ${why}.`);
    }
  }

  private async connection(): Promise<https.RequestOptions> {
    const { certificateFile, privateKeyFile, authorityFile } = this.settings;
    return {
      cert: await fs.readFile(certificateFile),
      key: await fs.readFile(privateKeyFile),
      ca: authorityFile && (await fs.readFile(authorityFile)),
      agent: false,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    };
  }

  private async fetchSecrets(connection: https.RequestOptions): Promise<string[]> {
    const { status } = await this.send(connection, { method: 'GET', path: '/sys/health' });
    if (UNWELL[status]) throw new KeyProblem(`${this.name} ${UNWELL[status]}.`);

    const unwrap = <T>(token: string, shape: z.ZodType<T>): Promise<T> =>
      this.ask(connection, { method: 'POST', path: UNWRAP, headers: { 'X-Vault-Token': token } }, shape);
    const askWrapped = (token: string, call: Call): Promise<string> =>
      this.ask(connection, { ...call, headers: { 'X-Vault-Token': token, ...WRAPPED } }, wrapper);

    const { accessPath, keyPath } = this.settings;
    const own = await this.ask(connection, { method: 'POST', path: '/auth/cert/login' }, signedIn);
    const limits = { ttl: '5m', num_uses: 3 };
    const reader = await unwrap(
      await askWrapped(own, { method: 'POST', path: accessPath, body: limits }),
      signedIn,
    );
    const secret = stored.safeParse(
      await unwrap(await askWrapped(reader, { method: 'GET', path: keyPath }), z.unknown()),
    );
    if (!secret.success) throw new KeyProblem(`${this.name} has no field named “cipher” at ${keyPath}.`);

    const { cipher, ...others } = secret.data.data;
    const earlier = Object.entries(others).filter(([name]) => name.startsWith('previous'));
    return [cipher, ...earlier.map(([, value]) => String(value))];
  }

  private async ask<T>(connection: https.RequestOptions, call: Call, shape: z.ZodType<T>): Promise<T> {
    const { status, body } = await this.send(connection, call);
    const errors = refusal.safeParse(body).data?.errors;
    if (status !== 200 || errors) {
      const why = errors?.join(', ').replace(/\s+/g, ' ').trim();
      throw new KeyProblem(
        `${this.name} refused ${call.path} with status ${status}${why ? `: ${why}` : ''}.`,
      );
    }
    const answer = shape.safeParse(body);
    if (!answer.success) throw new KeyProblem(`${this.name} gave an unexpected answer to ${call.path}.`);
    return answer.data;
  }

  /** Follows no redirect, which would carry a token to an address that nobody configured. */
  private async send(
    connection: https.RequestOptions,
    { method, path, headers, body }: Call,
  ): Promise<{ status: number; body: unknown }> {
    const url = `${this.settings.address.replace(/\/(v1\/?)?$/, '')}/v1${path}`;
    const request = https.request(url, {
      ...connection,
      method,
      headers: { 'Content-Type': 'application/json', ...headers },
    });
    request.end(body && JSON.stringify(body));
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    // A timeout while the body is read is also an error of the request, and would end the process if nobody listened.
    request.on('error', (error) => response.destroy(error));
    return { status: response.statusCode ?? 0, body: jsonIn(await text(response)) };
  }
}

/** The parser's own error would quote the text, which may hold a token. */
function jsonIn(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}
