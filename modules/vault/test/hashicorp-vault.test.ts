import fs from 'node:fs';
import { useOffice } from '#test';
import { HashiCorpVault } from '../src/keys/hashicorp-vault';
import { KeyRotation } from '../src/keys/key-rotation';
import { vaultSettings } from '../src/keys/vault-settings';
import { formOf, keyFileOf, keyIdsIn, reveal, SHOWN, store } from './private-details';
import { VaultStandIn } from './vault-stand-in';

const [CIPHER, NEWER] = ['a', 'b'].map((letter) => letter.repeat(44));
const standIn = new VaultStandIn();
const vault = {};
beforeAll(async () => (vault.hashicorp = await standIn.start()));
beforeEach(() => standIn.reset({ cipher: CIPHER }));
afterAll(() => standIn.stop());

describe('the client', () => {
  const read = (more = {}) => new HashiCorpVault({ ...vault.hashicorp, ...more }).read();

  test.each(['/kv1/office', '/kv2/data/office'])(
    'reads %s by certificate and wrapped tokens',
    async (keyPath) => {
      expect(await read({ keyPath })).toEqual([CIPHER]);
      expect(standIn.calls).toEqual([
        ['GET /v1/sys/health', undefined, {}],
        ['POST /v1/auth/cert/login', undefined, {}],
        ['POST /v1/auth/token/create/read-secret', '10s', { ttl: '5m', num_uses: 3 }],
        ['POST /v1/sys/wrapping/unwrap', undefined, {}],
        [`GET /v1${keyPath}`, '10s', {}],
        ['POST /v1/sys/wrapping/unwrap', undefined, {}],
      ]);
    },
  );

  test('takes a standby’s answers', async () => {
    standIn.state = 'standby';
    expect(await read()).toEqual([CIPHER]);
  });

  test.each([
    ['an unknown certificate', () => standIn.certificate('stranger'), 'invalid certificate'],
    [
      'a certificate file that is gone',
      () => ({ certificateFile: `${standIn.folder}/gone` }),
      'no such file',
    ],
    ['a role that it may not use', () => ({ accessPath: '/auth/token/create/root' }), 'permission denied'],
    ['a path that holds nothing', () => ({ keyPath: '/kv1/other' }), 'refused /kv1/other with status 404'],
    ['a secret without the field', () => void (standIn.secret = { key: CIPHER }), 'no field named “cipher”'],
    ['a server that was never set up', () => void (standIn.state = 'uninitialized'), 'not been initialized'],
  ])('says so on meeting %s', (_, arrange, message) => expect(read(arrange())).rejects.toThrow(message));

  test('sends nothing to a server whose certificate it does not trust', async () => {
    await expect(read({ authorityFile: undefined })).rejects.toThrow(/Could not reach.*self-signed/);
    expect(standIn.calls).toEqual([]);
  });

  test('cannot be set to plain HTTP, or beside a key file', () => {
    const accepts = (settings) => vaultSettings.schema.safeParse(settings).success;
    const address = vault.hashicorp.address.replace('https', 'http');
    expect(
      [vault, { hashicorp: { ...vault.hashicorp, address } }, { ...vault, keyFile: 'key' }].map(accepts),
    ).toEqual([true, false, false]);
  });
});

describe('an office whose key is there', () => {
  const office = useOffice({ config: { vault } });
  let manager, boris, page;
  beforeEach(async () => {
    [manager, boris] = [await office.signIn('manager'), office.ids.boris];
    page = (await store(manager, boris)).location;
  });

  test('stores and reveals, and keeps no key of its own', async () => {
    expect([(await reveal(manager, boris)).facts, fs.existsSync(keyFileOf(office))]).toEqual([SHOWN, false]);
  });

  test('is told when Vault is sealed, while the interpreter’s page does not ask it', async () => {
    Object.assign(standIn, { state: 'sealed', calls: [] });
    expect([(await manager.get(page)).status, standIn.calls]).toEqual([200, []]);
    for (const each of [
      await manager.get(formOf(boris)),
      await store(manager, boris),
      await reveal(manager, boris),
    ]) {
      expect(each.text('#vault-problem')).toContain('HashiCorp Vault is sealed');
    }
  });

  test('rotates to a new cipher only while the old one is beside it', async () => {
    const rotate = () => office.get(KeyRotation).run();
    const old = await keyIdsIn(office);
    await expect(rotate()).rejects.toThrow('store a new “cipher”');
    standIn.secret = { cipher: NEWER };
    await expect(rotate()).rejects.toThrow(`key ${old}, and HashiCorp Vault does not hold it`);

    standIn.secret = { cipher: NEWER, previous: CIPHER };
    await rotate();
    standIn.secret = { cipher: NEWER };
    expect((await reveal(manager, boris)).facts).toEqual(SHOWN);
  });
});
