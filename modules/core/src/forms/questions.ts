import { ClearError, type Terminal } from '#mvc';
import type { Field } from './fields';

/** A command's value, given as an option or else asked for, and checked as a form's field would be. */
export async function answerTo<T>(
  terminal: Terminal,
  question: Parameters<Terminal['ask']>[0],
  field: Field<T>,
  given: string | true | undefined,
): Promise<T> {
  const check = (answer: string): string | undefined => field.safeParse(answer).error?.issues[0]?.message;
  const answer = typeof given === 'string' ? given : await terminal.ask({ ...question, check });
  const problem = check(answer);
  if (problem) throw new ClearError(`${question.label}: ${problem}.`);
  return field.parse(answer);
}
