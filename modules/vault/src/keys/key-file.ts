import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '#mvc';
import { KeySource, VaultProblem } from './key-source';

const HEADER = [
  '# The keys to interpreters’ taxpayer numbers and birth dates, newest first.',
  '# Back this file up, apart from the data. Without it they cannot be read.',
];

const OTHERS_MAY_READ = 0o004;

export class KeyFile extends KeySource {
  readonly name: string;

  constructor(private readonly file: string) {
    super();
    this.name = `the key file ${file}`;
  }

  async read(): Promise<string[]> {
    let mode: number, text: string;
    try {
      [{ mode }, text] = [await fs.stat(this.file), await fs.readFile(this.file, 'utf8')];
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
      throw new VaultProblem(`Could not read ${this.name}: ${messageOf(error)}.`);
    }
    if (mode & OTHERS_MAY_READ && process.platform !== 'win32')
      throw new VaultProblem(`Anyone on the server can read ${this.name}. Restrict it with chmod 600.`);
    return text
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line !== '' && !line.startsWith('#'));
  }

  override async add(): Promise<string[]> {
    const secrets = [randomBytes(32).toString('hex'), ...(await this.read())];
    try {
      await this.replaceWith([...HEADER, ...secrets, ''].join('\n'));
    } catch (error) {
      throw new VaultProblem(`Could not write ${this.name}: ${messageOf(error)}.`);
    }
    return secrets;
  }

  /** After a crash the file is the old one or the new one, and the new one is on disk before anything relies on it. */
  private async replaceWith(text: string): Promise<void> {
    await fs.mkdir(path.dirname(this.file), { recursive: true, mode: 0o700 });
    // A link to the file must go on leading to it.
    const target = await fs.realpath(this.file).catch(() => this.file);
    const draft = `${target}.new`;
    await fs.rm(draft, { force: true });
    await fs.writeFile(draft, text, { mode: 0o600, flag: 'wx', flush: true });
    await fs.rename(draft, target);
    if (process.platform === 'win32') return;
    const folder = await fs.open(path.dirname(target));
    await folder.sync().finally(() => folder.close());
  }
}
