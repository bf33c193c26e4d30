import { field, type Interpreter, type InterpreterLanguage, type Lists, type Person } from '#core';
import { PERSON_PROPERTIES, type PersonDetails } from '../people/person-details';
import { ACTIVE, type Choice, type Properties, type Property, property } from '../property';
import type { Context } from '../record-kind';

export type WorkingLanguage = Pick<InterpreterLanguage, 'languageId' | 'credentialId'>;

export interface InterpreterDetails extends PersonDetails, Pick<Person, 'hatId'>, Omit<Interpreter, 'id'> {
  readonly languages: readonly WorkingLanguage[];
  /** Ids of people. */
  readonly bannedBy: readonly number[];
}

export async function interpreterProperties(context: Context): Promise<Properties<InterpreterDetails>> {
  const { lists, today } = context;
  const hats = lists.hats.all.map((hat) => ({
    ...hat,
    active: hat.active && hat.kind.endsWith('interpreter'),
  }));
  const contractor = hats.find(({ kind, active }) => active && kind === 'contract interpreter');
  const past = { reads: 'past-date' };
  const { lastName, firstName, middleName, email, mobilePhone, officePhone } = PERSON_PROPERTIES;
  return {
    lastName,
    firstName,
    middleName,
    hatId: property.required(
      property.choice('Hat', hats, { width: 4, blank: contractor ? false : '' }),
      'Choose a hat',
      String(contractor?.id ?? ''),
    ),
    active: ACTIVE,
    languages: languagesProperty(lists),
    email: { ...email, control: { ...email.control, section: 'Contact' } },
    mobilePhone: { ...mobilePhone, control: { ...mobilePhone.control, width: 2 } },
    officePhone: { ...officePhone, control: { ...officePhone.control, width: 2 } },
    homePhone: property.phone('Home phone', { width: 2 }),
    address1: property.text('Address', 100, { width: 6 }),
    address2: property.text('Address 2', 100, { width: 6 }),
    city: property.text('City', 100, { width: 4 }),
    state: property.text('State', 100, { width: 2 }),
    zip: property.text('ZIP', 20, { width: 2 }),
    country: property.text('Country', 100, { width: 4 }),
    clearanceDate: property.date('Security clearance date', today, {
      ...past,
      section: 'Dates',
      hint: 'When it was granted. It holds for two years.',
    }),
    contractEndDate: property.date('Contract end date', today),
    fingerprintDate: property.date('Fingerprint date', today, past),
    oathDate: property.date('Oath date', today, past),
    bopFormDate: property.date('BOP form date', today, {
      ...past,
      hint: 'When the Bureau of Prisons’ form was sent in.',
    }),
    askedForAvailability: property.flag('Asked for availability', {
      section: 'For the office',
      width: 6,
      hint: 'On the list of those whom the office asks when they are free.',
    }),
    listedPublicly: property.flag('Listed publicly', {
      width: 6,
      hint: 'Has agreed to be on lists that the office gives to others.',
    }),
    bannedBy: property.several('Banned by', await possibleObjectors(context), {
      hint: 'Judges and others who will not work with this interpreter. Assigning to their events brings a warning.',
    }),
    comments: property.prose('Comments', 2000),
  };
}

/** As a form value, each is "<language id>:<credential id>", with nothing after the colon for no credential. */
function languagesProperty({ languages, credentials }: Lists): Property<readonly WorkingLanguage[]> {
  const one = field.parsed<WorkingLanguage>((text) => {
    const [language = '', credential = ''] = text.split(':');
    const languageId = languages.find(Number(language))?.id;
    const credentialId = credential === '' ? null : credentials.find(Number(credential))?.id;
    if (language === '') return { problem: 'Choose the language that the credential is for' };
    if (!languageId || credentialId === undefined)
      return { problem: 'Choose from the list. What was chosen is no longer on it' };
    return { value: { languageId, credentialId } };
  });
  const inWords = ({ languageId, credentialId }: WorkingLanguage): string => {
    const [{ name }, credential] = [languages.get(languageId), credentials.find(credentialId)];
    return credential ? `${name} (${credential.abbreviation})` : name;
  };
  return {
    label: 'Languages',
    control: { section: 'Languages', partial: 'interpreters/languages' },
    field: field
      .several(one, 30)
      .refine((all) => all.length > 0, 'Choose at least one language')
      .refine(
        (all) => new Set(all.map(({ languageId }) => languageId)).size === all.length,
        'A language is listed twice. Give each once, with its highest credential',
      ),
    initial: [],
    typed: (all) => all.map(({ languageId, credentialId }) => `${languageId}:${credentialId ?? ''}`).sort(),
    shown: (all) => all.map(inWords).sort(),
  };
}

async function possibleObjectors({ database }: Context): Promise<Choice[]> {
  const rows = await database.select<
    Pick<Person, 'id' | 'lastName' | 'firstName' | 'active'> & { hat: string }
  >(
    `SELECT p.id, p.last_name AS lastName, p.first_name AS firstName, p.active, h.name AS hat
     FROM people p JOIN hats h ON h.id = p.hat_id
     WHERE h.kind IN ('judge', 'other') OR p.id IN (SELECT person_id FROM bans) ORDER BY p.name_key, p.id`,
  );
  return rows.map(({ id, lastName, firstName, hat, active }) => ({
    id,
    name: `${[lastName, firstName].filter(Boolean).join(', ')} (${hat})`,
    active: Boolean(active),
  }));
}
