/** Thrown inside a write, which it undoes, when a step can't be taken. The message is for whoever tried it. */
export class Refusal extends Error {}

/** Returns what to tell them if it was refused. */
export async function refusalOf(attempt: Promise<unknown>): Promise<string | undefined> {
  try {
    await attempt;
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}
