import fs from 'node:fs';
import path from 'node:path';
import { adminCli, newStorage, TestOffice } from '#test';

/** A folder with an invented office as one release stored it, and what that release said of it. */
export class Release {
  static all() {
    const folders = fs.readdirSync(__dirname, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    return folders.map(({ name }) => new Release(name));
  }

  constructor(name) {
    this.name = name;
    this.folder = path.join(__dirname, name);
  }

  file(name) {
    return path.join(this.folder, name);
  }

  read(name) {
    return JSON.parse(fs.readFileSync(this.file(name), 'utf8'));
  }

  write(name, value) {
    fs.writeFileSync(this.file(name), `${JSON.stringify(value, null, 1)}\n`);
  }

  async openSqliteFile() {
    return new TestOffice().start({ storage: await this.storageWithSqliteFile() });
  }

  async storageWithSqliteFile() {
    const storage = await this.storageWithKeys('sqlite');
    fs.copyFileSync(this.file('office.sqlite'), path.join(storage.environment.DATA_DIR, 'office.sqlite'));
    return storage;
  }

  /** A restore builds the tables as the release had them and then migrates, which is what an upgrade does. */
  async openBackup(database, file = this.file('office.backup.gz')) {
    const storage = await this.storageWithKeys(database);
    expect(await adminCli(storage.environment, ['db:restore', file])).toMatchObject({ status: 0, error: '' });
    return new TestOffice().start({ storage });
  }

  async storageWithKeys(database) {
    const storage = await newStorage({ database });
    const keys = path.join(storage.environment.DATA_DIR, 'keys');
    fs.cpSync(this.file('keys'), keys, { recursive: true });
    for (const name of fs.readdirSync(keys)) fs.chmodSync(path.join(keys, name), 0o600);
    return storage;
  }
}
