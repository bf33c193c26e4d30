import {
  Ban,
  Interpreter,
  InterpreterLanguage,
  type LegacyImport,
  type OldRow,
  parsePhone,
  Person,
  withPersonKeys,
} from '#core';
import { injectable } from '#mvc';
import { unknown } from '#scheduling';

@injectable()
export class PeopleStep {
  async run(legacy: LegacyImport): Promise<void> {
    await this.people(legacy);
    await legacy.copy('interpreters', Interpreter, interpreterIn);
    await legacy.copy('interpreters_languages', InterpreterLanguage, (row) => {
      const interpreterId = row.link('interpreter_id', 'interpreters');
      const languageId = row.link('language_id', 'languages');
      if (!interpreterId || !languageId) return row.leaveOut('its interpreter or language is gone');
      return { interpreterId, languageId, credentialId: row.link('credential_id', 'language_credentials') };
    });
    await legacy.copy('banned', Ban, (row) => {
      const [interpreterId, personId] = [
        row.link('interpreter_id', 'interpreters'),
        row.link('person_id', 'people'),
      ];
      return interpreterId && personId
        ? { interpreterId, personId }
        : row.leaveOut('one of its people is gone');
    });
  }

  private async people(legacy: LegacyImport): Promise<void> {
    const holders = new Map<string, number>();
    await legacy.copy('people', Person, async (row) => {
      const person = withPersonKeys({
        id: row.id,
        hatId: row.link('hat_id', 'hats') ?? (await unknown(row, legacy, 'hat')),
        lastName: row.text('lastname', 100),
        firstName: row.text('firstname', 100),
        middleName: row.text('middlename', 100),
        email: row.text('email', 254),
        officePhone: phoneIn(row, 'office_phone'),
        mobilePhone: phoneIn(row, 'mobile_phone'),
        active: row.flag('active'),
      });
      const holder = holders.get(person.emailKey);
      if (holder) row.note(`${person.email} is also the address of person ${holder}, and both keep it`);
      else if (person.email) holders.set(person.emailKey, row.id);
      if (person.email && !/^[^\s@,;]+@[^\s@,;]+$/.test(person.email))
        row.note(`email "${person.email}" is not an address, and is kept as it is`);
      return person;
    });
  }
}

function interpreterIn(row: OldRow): Partial<Interpreter> | undefined {
  const id = row.link('id', 'people');
  if (!id) return row.leaveOut('its person is gone');
  return {
    id,
    homePhone: phoneIn(row, 'home_phone'),
    address1: row.text('address1', 100),
    address2: row.text('address2', 100),
    city: row.text('city', 100),
    state: row.text('state', 100),
    zip: row.text('zip', 20),
    country: row.text('country', 100),
    clearanceDate: row.date('security_clearance_date'),
    fingerprintDate: row.date('fingerprint_date'),
    oathDate: row.date('oath_date'),
    bopFormDate: row.date('bop_form_submission_date'),
    contractEndDate: row.date('contract_expiration_date'),
    askedForAvailability: row.flag('solicit_availability'),
    listedPublicly: row.flag('publish_public'),
    comments: row.text('comments', 2000),
  };
}

function phoneIn(row: OldRow, column: string): string {
  const text = row.text(column, 40);
  const parsed = text ? parsePhone(text) : { value: '' };
  if ('value' in parsed) return parsed.value;
  row.note(`${column} "${text}" is not a full phone number, and is kept as it is`);
  return text;
}
