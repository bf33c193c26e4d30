import { Database } from '#core';
import { injectable } from '#mvc';
import { RateCard } from '../rules/rate-card';
import { FeeRate, MileageRate } from './entities';

export interface AllRates {
  /** The latest first. */
  readonly fees: readonly FeeRate[];
  readonly mileage: readonly MileageRate[];
  readonly card: RateCard;
}

@injectable()
export class Rates {
  readonly all: () => Promise<AllRates>;

  constructor(database: Database) {
    this.all = database.cached(async () => {
      const order = { firstDate: 'DESC', id: 'ASC' } as const;
      const fees = await database.reader.find(FeeRate, { order });
      const mileage = await database.reader.find(MileageRate, { order });
      return { fees, mileage, card: new RateCard(fees, mileage) };
    }, ['fee_rates', 'fee_mileage_rates']);
  }
}
