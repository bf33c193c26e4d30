import { exportTable, Form, type History, pageOf } from '#core';
import { type Request, type Result, view } from '#mvc';
import { LastQuery } from '../../search/last-search';
import { canBeInvited } from '../people/person-details';
import type { Records } from '../records';
import { listingOf } from './listing';
import { presented, usesInWords } from './presented';
import type { Screen } from './screen';
import type { Tallies } from './tallies';

const PAGE_SIZE = 50;

export class BrowsingController<Details> {
  constructor(
    private readonly screen: Screen<Details>,
    private readonly records: Records,
    private readonly tallies: Tallies,
    private readonly history: History,
  ) {}

  async list(request: Request): Promise<Result> {
    const { kind, tailoring } = this.screen;
    const book = await this.records.open(kind);
    if (tailoring.list) return tailoring.list(request, book);

    const hidden = (await tailoring.hidden?.({})) ?? [];
    const columns = kind.columns.filter((name) => !hidden.includes(name));
    const { query, records, inactive } = await listingOf(book, request.query);
    const rowsIn = ({ skip, take }: { skip: number; take: number }): object[] =>
      records.slice(skip, skip + take).map((stored) => presented(book, stored, columns));
    const page = await pageOf(request, records.length, rowsIn, PAGE_SIZE);
    this.lastListing.remember(request, page.number > 1 ? { ...query, page: String(page.number) } : query);
    const variables = {
      kind,
      query,
      inactive,
      form: new Form(query),
      actions: tailoring.listActions,
      filters: kind
        .filters?.(book.context)
        .filter(({ name, about = '' }) => query[name] ?? !hidden.includes(about)),
      headings: columns.map((name) => book.properties[name].label),
      tallies: await this.tallies.of(kind.tallies),
      page,
    };
    return view(variables, { template: 'records/list' });
  }

  async export(request: Request): Promise<Result> {
    const book = await this.records.open(this.screen.kind);
    const { records } = await listingOf(book, request.query);
    const name = book.kind.title.toLowerCase().replaceAll(' ', '-');
    return exportTable(name, request.params.format, book.tableOf(records));
  }

  async show(request: Request): Promise<Result> {
    const { kind, tailoring } = this.screen;
    const book = await this.records.open(kind);
    const stored = await book.find(request.id());
    if (!stored) return this.screen.notFound('show', request.id());

    const hidden = (await tailoring.hidden?.(book.valuesOf(stored.details))) ?? [];
    const inHeading = ['name', 'lastName', 'firstName', 'active'];
    const names = Object.keys(book.properties).filter((name) => ![...hidden, ...inHeading].includes(name));
    const variables = {
      kind,
      stored,
      listUrl: [this.screen.url('list'), this.lastListing.recall(request)].filter(Boolean).join('?'),
      record: presented(book, stored, names),
      mayDeactivate: 'active' in book.properties && !(await book.locksOn(stored)).active,
      canBeInvited: canBeInvited(stored, book.context.lists),
      uses: usesInWords(await kind.usedBy(stored, book.context)),
      tallies: await this.tallies.of(kind.tallies),
      history: await this.history.of(kind.noun, stored.id),
      aside: await tailoring.aside?.(request, stored),
    };
    return view(variables, { template: 'records/show' });
  }

  /** The filter and page to which a record's page leads back. The menu opens the whole list. */
  private get lastListing(): LastQuery {
    return new LastQuery(`office.last-${this.screen.kind.name}`);
  }
}
