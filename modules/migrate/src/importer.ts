import {
  type CourtClock,
  type Database,
  type LegacyClaim,
  officeSettings,
  type Settings,
  SYSTEM,
  type UnitOfWork,
  whyNotEmpty,
  yearOf,
} from '#core';
import { ClearError, type Terminal } from '#mvc';
import { type Choices, ImportRun } from './import-run';
import { historyOf, type Report } from './report';
import { labelOf, type OldDatabase } from './source/old-database';

interface Parts {
  readonly steps: readonly { run(legacy: ImportRun): Promise<void> }[];
  readonly switchedOff: readonly LegacyClaim[];
}

/** Thrown to undo a dry run. */
class RolledBack extends Error {
  constructor(readonly report: Report) {
    super();
  }
}

/** Runs every step in one transaction, so that an office moves in whole or not at all. */
export class Importer {
  constructor(
    private readonly parts: Parts,
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly clock: CourtClock,
    private readonly terminal: Terminal,
  ) {}

  async import(source: OldDatabase, choices: Choices): Promise<Report> {
    await this.refuseHomelessData(source);
    try {
      return await this.database.write(SYSTEM, async (work) => {
        const report = await this.fill(work, source, choices);
        if (choices.isDryRun) throw new RolledBack(report);
        return report;
      });
    } catch (error) {
      if (error instanceof RolledBack) return error.report;
      if (!(error instanceof ClearError)) this.terminal.say('The import failed, and nothing was changed.');
      throw error;
    }
  }

  private async fill(work: UnitOfWork, source: OldDatabase, choices: Choices): Promise<Report> {
    const objection = await whyNotEmpty(work.manager);
    if (objection) throw new ClearError(`An old database goes ${objection}`);

    const run = new ImportRun(work, source, choices, yearOf(this.clock.today()), this.terminal);
    for (const oddity of await source.differences()) run.report.oddities.push(oddity);
    for (const step of this.parts.steps) await step.run(run);
    await this.settings.save(SYSTEM, officeSettings, { timeZone: choices.timeZone });
    await run.addHistory(historyOf(run.report, run.idsOf('events'), work.now));
    return run.report;
  }

  private async refuseHomelessData(source: OldDatabase): Promise<void> {
    const problems = [];
    for (const { module, holds } of this.parts.switchedOff) {
      const found = [];
      for (const data of holds) if ((await source.count(data)) > 0) found.push(labelOf(data));
      if (found.length > 0)
        problems.push(`The module "${module}" is off, but there is data for it in ${found.join(', ')}.`);
    }
    if (problems.length === 0) return;
    throw new ClearError(
      `${problems.join('\n')}\nSwitch each on for the import; it can go off again afterwards. Nothing was changed.`,
    );
  }
}
