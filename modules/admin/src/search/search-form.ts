import {
  Catalog,
  CourtClock,
  field,
  type Field,
  Form,
  formatCaseNumber,
  formatDate,
  type IsoDate,
  type Option,
} from '#core';
import { injectable, type Values } from '#mvc';
import { caseField, type Criteria, EventSearch, formatDefendantName, parseDefendantName } from '#scheduling';
import { searchFormOf } from './former-query';
import { CHOICES, searchOptions } from './search-options';

/** Reads a query string as criteria. */
@injectable()
export class SearchForm {
  constructor(
    private readonly catalog: Catalog,
    private readonly search: EventSearch,
    private readonly clock: CourtClock,
  ) {}

  async options(): Promise<Record<string, Option[]>> {
    return searchOptions(await this.catalog.lists());
  }

  /** The criteria are missing if the form has errors. Otherwise it shows how each value was read. */
  async read(query: Values): Promise<{ form: Form; criteria?: Criteria }> {
    const { languages, judges, eventTypes, interpreters } = await this.catalog.lists();
    const form = searchFormOf(query, judges.all);
    const today = this.clock.today();
    const docket = form.value('docket').trim();
    const isText =
      docket !== '' &&
      !caseField(today).safeParse(docket).success &&
      (await this.search.isImportedNumber(docket));
    const criteria = form.read(
      {
        docket: isText ? field.text(60) : caseField(today),
        defendant: field.parsed(parseDefendantName),
        language: idIn(languages.all),
        judge: idIn(judges.all),
        eventType: idIn(eventTypes.all),
        interpreter: idIn(interpreters.all),
        from: field.date(today, 'behind'),
        to: lastDate(form, today),
        category: keyOf(CHOICES.category),
        cancelled: keyOf(CHOICES.cancelled),
        staffed: keyOf(CHOICES.staffed),
        class: keyOf(CHOICES.class),
        order: keyOf(CHOICES.order),
      },
      ({ from, to }) => ({ to: from && to && to < from && 'Enter a last date that is not before the first' }),
    );
    if (!criteria) return { form };
    if (Object.keys(queryOf({ ...criteria, order: null })).length === 0) {
      form.refuse({ docket: 'Fill in at least one box, such as a case number, a name or a date' });
      return { form };
    }
    const dates = { from: formatDate(criteria.from, 'typed'), to: formatDate(criteria.to, 'typed') };
    return { form: new Form({ ...queryOf(criteria), ...dates }), criteria };
  }
}

/** The query string that means these criteria on any day. */
export function queryOf({ docket, defendant, ...others }: Criteria): Record<string, string> {
  const values = {
    docket: docket && (typeof docket === 'string' ? docket : formatCaseNumber(docket)),
    defendant: defendant && formatDefendantName(defendant),
    ...others,
  };
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])),
  );
}

/** Without its year, it is a recent date unless that would be before the first date. */
function lastDate(form: Form, today: IsoDate): Field<IsoDate | null> {
  const recent = field.date(today, 'behind');
  const [from, to] = ['from', 'to'].map((name) => recent.safeParse(form.value(name)).data);
  return from && to && to < from ? field.date(today, 'ahead') : recent;
}

function idIn(records: readonly { id: number }[]): Field<number | null> {
  return field.record(records).transform((record) => record?.id ?? null);
}

function keyOf<Key extends string>(labels: Record<Key, string>): Field<Key | null> {
  const keys = Object.keys(labels) as Key[];
  return field.parsed<Key>((text) => {
    const value = keys.find((key) => key === text.toLowerCase());
    return value ? { value } : { problem: `Choose one of these: ${keys.join(', ')}` };
  });
}
