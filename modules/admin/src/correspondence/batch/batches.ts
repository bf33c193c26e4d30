import { IsNull, Not } from 'typeorm';
import { Accounts, type Actor, counted, Database, Outbox, placeholdersFor } from '#core';
import { injectable, NotFound } from '#mvc';
import { Deliveries, type Delivery } from '../sending/deliveries';
import { batchTopic, Mailing } from '../sending/mailing';

export interface Batch extends Mailing {
  readonly sender: string;
  readonly waiting: number;
  readonly undelivered: number;
  readonly stopped: number;
}

const IS_BATCH = { list: Not(IsNull()) };

/** How far a batch has got is counted in the outbox, so it is right after a restart and on every server. */
@injectable()
export class Batches {
  constructor(
    private readonly database: Database,
    private readonly accounts: Accounts,
    private readonly deliveries: Deliveries,
    private readonly outbox: Outbox,
  ) {}

  count(): Promise<number> {
    return this.database.reader.countBy(Mailing, IS_BATCH);
  }

  async newest(range: { skip: number; take: number }): Promise<Batch[]> {
    const mailings = await this.database.reader.find(Mailing, {
      where: IS_BATCH,
      order: { id: 'DESC' },
      ...range,
    });
    return this.withProgress(mailings);
  }

  async get(id: number): Promise<{ batch: Batch; deliveries: Delivery[] }> {
    const [batch] = await this.withProgress(await this.database.reader.findBy(Mailing, { ...IS_BATCH, id }));
    if (!batch) throw new NotFound(`There is no batch number ${id}.`);
    return { batch, deliveries: (await this.deliveries.of(batchTopic(id))).reverse() };
  }

  /** Returns how many messages it kept from going. */
  stop(actor: Actor, id: number): Promise<number> {
    return this.database.write(actor, async (work) => {
      const { batch } = await this.get(id);
      const count = await this.outbox.stop(work, batchTopic(batch.id));
      const notes = [`${counted(count, 'message')} unsent.`];
      if (count > 0) await work.record({ subject: 'batch mail', subjectId: id, action: 'stopped', notes });
      return count;
    });
  }

  private async withProgress(mailings: readonly Mailing[]): Promise<Batch[]> {
    if (mailings.length === 0) return [];
    const nameOf = await this.accounts.namesOf(mailings.map(({ createdBy }) => createdBy));
    const counts = await this.database.select<{ topic: string; status: string; count: number }>(
      `SELECT topic, status, COUNT(*) AS count FROM outbox
       WHERE topic IN (${placeholdersFor(mailings)}) GROUP BY topic, status`,
      mailings.map(({ id }) => batchTopic(id)),
    );
    return mailings.map((mailing) => {
      const countOf = (status: string): number =>
        counts.find((row) => row.topic === batchTopic(mailing.id) && row.status === status)?.count ?? 0;
      const undelivered = countOf('refused') + countOf('failed');
      return {
        ...mailing,
        sender: nameOf(mailing.createdBy),
        waiting: countOf('waiting'),
        undelivered,
        stopped: countOf('stopped'),
      };
    });
  }
}
