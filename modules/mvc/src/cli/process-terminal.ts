import { text } from 'node:stream/consumers';
import { ClearError } from '../errors';
import { type Question, Terminal } from './command';

const CLEAR_LINE = '\x1b[2K';

export class ProcessTerminal extends Terminal {
  private progressDueAt: number | undefined;

  say(line: string): void {
    if (this.progressDueAt && process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    this.progressDueAt = undefined;
    process.stdout.write(`${line}\n`);
  }

  /** On standard error, and not at all for work that is soon over. A terminal shows one line, which changes. */
  override progress(line: string): void {
    const { isTTY } = process.stderr;
    const now = performance.now();
    if (now < (this.progressDueAt ??= now + (isTTY ? 1000 : 3000))) return;
    this.progressDueAt = now + (isTTY ? 200 : 3000);
    process.stderr.write(isTTY ? `${CLEAR_LINE}${line}\r` : `${line}\n`);
  }

  async ask(question: Question): Promise<string> {
    if (!process.stdin.isTTY) {
      if (question.default !== undefined) return question.default;
      throw new ClearError(
        `${question.label} is missing. Pass ${question.instead}, or run this in a terminal.`,
      );
    }
    const { input, password } = await import('@inquirer/prompts');
    const validate = (answer: string): string | true => question.check?.(answer) ?? true;
    if (!question.secret) return input({ message: question.label, default: question.default, validate });

    const answer = await password({ message: question.label, mask: true, validate });
    if (answer === (await password({ message: `${question.label}, again`, mask: true }))) return answer;
    this.say('The two did not match.');
    return this.ask(question);
  }

  readStandardInput(): Promise<string> {
    return text(process.stdin);
  }
}
