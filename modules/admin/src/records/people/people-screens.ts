import { Database, Judge } from '#core';
import { injectable, type Request, type Values } from '#mvc';
import type { Stored } from '../record-kind';
import type { Tailoring } from '../screens/tailoring';
import { type JudgeDetails, PERSONAL } from './judges';
import { IS_INTERPRETER } from './person-details';

@injectable()
export class PeopleScreens implements Tailoring<unknown> {
  readonly listActions = 'records/people-actions';

  constructor(private readonly database: Database) {}

  async elsewhere(personId: number): Promise<{ kind: string; id: number } | undefined> {
    const judge = await this.database.reader.findOneBy(Judge, { personId });
    if (judge) return { kind: 'judges', id: judge.id };
    const [interpreter] = await this.database.select<{ id: number }>(
      `SELECT p.id FROM people p JOIN hats h ON h.id = p.hat_id WHERE p.id = ? AND ${IS_INTERPRETER}`,
      [personId],
    );
    return interpreter && { kind: 'interpreters', id: interpreter.id };
  }
}

@injectable()
export class JudgeScreens implements Tailoring<JudgeDetails> {
  readonly listActions = 'records/judge-actions';

  constructor(private readonly database: Database) {}

  hidden({ generic }: Values): string[] {
    return generic ? ['generic', ...PERSONAL] : ['generic', 'weight'];
  }

  labels({ generic }: Values): Record<string, string> {
    return generic ? { lastName: 'Name' } : {};
  }

  async aside(
    _request: Request,
    { id, personId }: Stored<JudgeDetails>,
  ): Promise<{ template: string; variables: object }> {
    const names = 'p.id, p.first_name AS firstName, p.last_name AS lastName';
    const chambers = await this.database.select(
      `SELECT ${names}, h.name AS hat, c.approved_at IS NOT NULL AS isApproved
       FROM chambers_members c JOIN people p ON p.id = c.person_id JOIN hats h ON h.id = p.hat_id
       WHERE c.judge_id = ? AND p.active = 1 ORDER BY p.name_key`,
      [id],
    );
    const banned = await this.database.select(
      `SELECT ${names} FROM bans b JOIN people p ON p.id = b.interpreter_id WHERE b.person_id = ? ORDER BY p.name_key`,
      [personId ?? 0],
    );
    return { template: 'records/judge-aside', variables: { chambers, banned } };
  }
}
