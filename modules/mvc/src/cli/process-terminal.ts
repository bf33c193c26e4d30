import { text } from 'node:stream/consumers';
import { ClearError } from '../errors';
import { type Question, Terminal } from './command';

export class ProcessTerminal extends Terminal {
  say(line: string): void {
    process.stdout.write(`${line}\n`);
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
