import { type CaseColumns, changesBetween, Database, oneOf, type UnitOfWork } from '#core';
import type { DefendantLink } from './defendant-links';
import { type DefendantName, formatDefendantName } from './defendant-name';

/** An event, request or other record that carries a name. */
export interface NameUse extends CaseColumns {
  readonly link: DefendantLink;
  readonly id: number;
  readonly version: number;
  readonly judgeId: number | null;
}

/** Follows a name through every table that a module has declared in `defendantLinks`, deleted records included. */
export class NameUses {
  constructor(
    private readonly database: Database,
    private readonly links: readonly DefendantLink[],
  ) {}

  async of(defendantId: number): Promise<NameUse[]> {
    const uses = [];
    for (const link of this.links) {
      const rows = await this.database.select<Omit<NameUse, 'link'>>(
        `SELECT o.id, o.version, o.judge_id AS judgeId, o.case_office AS caseOffice, o.case_year AS caseYear,
           o.case_type AS caseType, o.case_serial AS caseSerial, o.case_text AS caseText
         FROM ${link.table} l JOIN ${link.ownerTable} o ON o.id = l.${link.ownerColumn}
         WHERE l.defendant_id = ? ORDER BY o.id DESC`,
        [defendantId],
      );
      uses.push(...rows.map((row) => ({ ...row, link })));
    }
    return uses;
  }

  /** How many records of each kind carry each name. */
  async counts(defendantIds: readonly number[]): Promise<{ id: number; subject: string; count: number }[]> {
    const [where, ...parameters] = oneOf('defendant_id', defendantIds);
    const counts = [];
    for (const { table, subject } of this.links) {
      const rows = await this.database.select<{ id: number; count: number }>(
        `SELECT defendant_id AS id, COUNT(*) AS count FROM ${table} WHERE ${where} GROUP BY defendant_id`,
        parameters,
      );
      counts.push(...rows.map((row) => ({ ...row, subject })));
    }
    return counts;
  }

  /** A record that has both names keeps one. */
  async move(work: UnitOfWork, uses: readonly NameUse[], fromId: number, toId: number): Promise<void> {
    for (const { link, id } of uses) {
      const row = `${link.ownerColumn} = ? AND defendant_id = ?`;
      const hasBoth =
        (await this.database.select(`SELECT 1 FROM ${link.table} WHERE ${row}`, [id, toId])).length > 0;
      if (hasBoth) await work.manager.query(`DELETE FROM ${link.table} WHERE ${row}`, [id, fromId]);
      else
        await work.manager.query(`UPDATE ${link.table} SET defendant_id = ? WHERE ${row}`, [
          toId,
          id,
          fromId,
        ]);
    }
  }

  /**
   * Makes a change to these records' names, and records it in the history of each. Their versions rise, since a form
   * that was open would otherwise save the old spelling again.
   */
  async journal(work: UnitOfWork, uses: readonly NameUse[], change: () => Promise<void>): Promise<void> {
    const before = [];
    for (const use of new Map(uses.map((use) => [`${use.link.table} ${use.id}`, use])).values()) {
      before.push({ ...use, names: await this.namesOn(use) });
    }
    await change();
    for (const { link, id, version, names } of before) {
      await work.manager.query(`UPDATE ${link.ownerTable} SET version = version + 1 WHERE id = ?`, [id]);
      await work.record({
        subject: link.subject,
        subjectId: id,
        subjectVersion: version + 1,
        action: 'defendant renamed',
        changes: changesBetween({ Defendants: names }, { Defendants: await this.namesOn({ link, id }) }),
      });
    }
  }

  private async namesOn({ link, id }: Pick<NameUse, 'link' | 'id'>): Promise<string[]> {
    const names = await this.database.select<DefendantName>(
      `SELECT d.surnames, d.given_names AS givenNames FROM ${link.table} l JOIN defendants d ON d.id = l.defendant_id
       WHERE l.${link.ownerColumn} = ? ORDER BY l.position`,
      [id],
    );
    return names.map(formatDefendantName);
  }
}
