import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '#mvc';
import { renameDurably } from '../files/rename-durably';
import { KeySource, KeyProblem } from './key-source';

interface KeyFileOptions {
  /** What the keys open, for the comment at the top of the file. */
  readonly opens: string;
  /** Whether a file that anyone on the server can read is refused. */
  readonly mustBePrivate: boolean;
}

const OTHERS_MAY_READ = 0o004;

export class KeyFile extends KeySource {
  readonly name: string;

  constructor(
    private readonly file: string,
    private readonly options: KeyFileOptions,
  ) {
    super();
    this.name = `the key file ${file}`;
  }

  async read(): Promise<string[]> {
    let mode: number, text: string;
    try {
      [{ mode }, text] = [await fs.stat(this.file), await fs.readFile(this.file, 'utf8')];
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
      throw new KeyProblem(`Could not read ${this.name}: ${messageOf(error)}.`);
    }
    if (this.options.mustBePrivate && mode & OTHERS_MAY_READ && process.platform !== 'win32')
      throw new KeyProblem(`Anyone on the server can read ${this.name}. Restrict it with chmod 600.`);
    return text
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line !== '' && !line.startsWith('#'));
  }

  override async add(): Promise<string[]> {
    const secrets = [randomBytes(32).toString('hex'), ...(await this.read())];
    const header = [
      `# The keys to ${this.options.opens}, newest first.`,
      '# Back this file up, apart from the data. Without it they cannot be read.',
    ];
    try {
      await this.replaceWith([...header, ...secrets, ''].join('\n'));
    } catch (error) {
      throw new KeyProblem(`Could not write ${this.name}: ${messageOf(error)}.`);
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
    await renameDurably(draft, target);
  }
}
