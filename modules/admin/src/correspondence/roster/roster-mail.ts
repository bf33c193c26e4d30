import { changesBetween, counted, type Form, fullName } from '#core';
import { injectable, type Values } from '#mvc';
import { interpreters } from '../../records/interpreters/interpreters';
import { Records } from '../../records/records';
import { listingOf } from '../../records/screens/listing';
import { describeMail } from '../recipients/addresses';
import { Envelopes } from '../recipients/envelopes';
import { recipientFields } from '../recipients/recipient-fields';
import type { Draft } from '../sending/mailings';
import { filledIn, wordingFields } from '../wording/placeholders';
import { peopleValues, ROSTER_VOCABULARY } from '../wording/vocabularies';

export interface Roster {
  /** The filters of the list that it was made from. */
  readonly query: Readonly<Record<string, string>>;
  readonly title: string;
  /** One for each interpreter who has agreed to be listed. */
  readonly lines: readonly string[];
  readonly withheld: number;
  readonly inactive: number;
}

const fields = { ...recipientFields, ...wordingFields(ROSTER_VOCABULARY) };

/** Mails the interpreters that the roster's filters find, as far as they have agreed to it. */
@injectable()
export class RosterMail {
  constructor(
    private readonly records: Records,
    private readonly envelopes: Envelopes,
  ) {}

  async rosterFor(filters: Values): Promise<Roster> {
    const book = await this.records.open(interpreters);
    const { query, records } = await listingOf(book, filters);
    const listed = records.map(({ details }) => details).filter(({ listedPublicly }) => listedPublicly);
    const language = book.context.lists.languages.find(Number(query.language));
    const lines = listed.map((details) => {
      const languages = details.languages.filter(({ languageId }) => !language || languageId === language.id);
      const spoken = [book.properties.languages.shown(languages)].flat().join(', ');
      const reach = [details.email, details.mobilePhone].filter(Boolean).join(' · ');
      return `${fullName(details)}, ${spoken}\n  ${reach}`.trimEnd();
    });
    return {
      query,
      title: language ? `${language.name} interpreters` : 'interpreters',
      lines,
      withheld: records.length - listed.length,
      inactive: listed.filter(({ active }) => !active).length,
    };
  }

  async compose(form: Form, sender: string): Promise<Draft | undefined> {
    const { title, lines, inactive } = await this.rosterFor(form.values);
    const input = form.read(fields, ({ to, body }) => ({
      to: to?.length === 0 && 'Choose whom to write to',
      body:
        lines.length === 0
          ? 'Nobody on this list has agreed to be listed, so there is nothing to send'
          : body?.includes('{roster}') === false && 'Put {roster} where the list should go',
    }));
    if (!input) return undefined;

    const messages = (await this.envelopes.for(input)).map((envelope) => ({
      ...envelope,
      ...filledIn(input, { ...peopleValues(envelope.to, sender), title }, { roster: { list: lines } }),
    }));
    const changes = changesBetween({}, { ...describeMail(messages), Interpreters: String(lines.length) });
    return {
      messages,
      cautions: inactive > 0 ? [`The list holds ${counted(inactive, 'inactive interpreter')}.`] : [],
      topic: 'roster',
      record: (work, subjectId) => work.record({ subject: 'roster', subjectId, action: 'mailed', changes }),
    };
  }
}
