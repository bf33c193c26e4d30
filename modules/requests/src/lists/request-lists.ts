import { searchFormOf } from '#admin';
import {
  Catalog,
  CourtClock,
  field,
  type Form,
  type Option,
  optionsOf,
  type Page,
  pageOfLongList,
} from '#core';
import { injectable, type Request } from '#mvc';
import { caseField, parseDefendantName } from '#scheduling';
import { RequestRecords, type StoredRequest } from '../records/request-records';
import { type Criteria, RequestSearch } from './request-search';

export interface Listing {
  readonly list: Criteria['list'];
  readonly form: Form;
  readonly options: Record<string, Option[]>;
  /** What was typed, without the empty boxes. */
  readonly query: Record<string, string>;
  readonly isFiltered: boolean;
  readonly page: Page<StoredRequest>;
}

/** A page of requests, narrowed by the filter that every list has. */
@injectable()
export class RequestLists {
  constructor(
    private readonly search: RequestSearch,
    private readonly records: RequestRecords,
    private readonly catalog: Catalog,
    private readonly clock: CourtClock,
  ) {}

  async read(request: Request, scope: Pick<Criteria, 'list' | 'visibleTo'>): Promise<Listing> {
    const { languages, judges } = await this.catalog.lists();
    const today = this.clock.today();
    const form = searchFormOf(request.query, judges.all);
    const fields = {
      docket: caseField(today),
      defendant: field.parsed(parseDefendantName),
      language: field.record(languages.all),
      judge: field.record(judges.all),
      from: field.date(today),
      to: field.date(today),
    };
    const filter = form.read(fields, ({ from, to }) => ({
      to: from && to && to < from && 'The last date must not be before the first',
    }));
    let ids: number[] = [];
    const typed = Object.keys(fields).filter((name) => form.value(name) !== '');
    return {
      list: scope.list,
      form,
      options: { language: optionsOf(languages.all), judge: optionsOf(judges.all) },
      query: Object.fromEntries(typed.map((name) => [name, form.value(name)])),
      isFiltered: typed.length > 0,
      page: await pageOfLongList(request, {
        countsUpTo: filter?.defendant ? 0 : 200,
        count: async (limit) =>
          (ids = filter ? await this.search.idsMatching({ ...filter, ...scope }, limit) : []).length,
        slice: ({ skip, take }) => this.records.byIds(ids.slice(skip, skip + take)),
      }),
    };
  }
}
