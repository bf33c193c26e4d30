/** By field, the headings under which people keep it, the surest first. A field's own label counts too. */
export type Headings = Readonly<Record<string, string>>;

/** Columns that are no field of a record, but from which fields are made. */
export const EXTRA_FIELDS: Readonly<Record<string, string>> = {
  fullName: 'Whole name',
  suffix: 'Suffix, such as Jr.',
  credential: 'Credential',
  building: 'Default location’s building',
  inactive: 'Inactive',
};

const COMMON = {
  active: 'is active, currently active, current, status',
  inactive: 'is inactive',
  comments: 'comment, notes, note, remarks',
};

const wholeName = (noun: string): string =>
  `full name, ${noun} name, ${noun}s name, name, names, last first, last name first name, display name, ${noun}`;

const PERSON = {
  ...COMMON,
  lastName: 'last, surname, surnames, family name, last names, lname, apellido, apellidos',
  firstName: 'first, given name, given names, forename, first names, fname, nombre',
  middleName: 'middle, middle initial, mi, middle names',
  suffix: 'suffix, name suffix',
  email: 'email address, work email, primary email, email 1, mail, electronic mail',
  mobilePhone: 'mobile, cell, cell phone, cellular, cellular phone, mobile telephone',
  officePhone:
    'office, work phone, work, business phone, chambers phone, office telephone, phone, telephone, tel, contact',
};

const HAT = 'role, position, job title, capacity, type, category';

export const INTERPRETERS: Headings = {
  ...PERSON,
  fullName: wholeName('interpreter'),
  mobilePhone: `${PERSON.mobilePhone}, phone, telephone, tel, primary phone`,
  homePhone: 'home, home telephone, landline',
  hatId: `${HAT}, interpreter type, employment, staff or contract, staff contract`,
  languages:
    'language, lang, working languages, languages spoken, primary language, second language, other languages',
  credential: 'credentials, certification, classification, qualification, class',
  address1: 'address 1, address line 1, street, street address, mailing address',
  address2: 'address line 2, apt, apartment, suite',
  city: 'town',
  state: 'st, province, state province',
  zip: 'zip code, postal code, postcode, zip postal code',
  clearanceDate:
    'security clearance, clearance date, clearance, cleared, background check, background check date',
  contractEndDate:
    'contract end, contract ends, contract expiration, contract expiration date, contract expires, contract expiry',
  fingerprintDate: 'fingerprinted, fingerprints, fingerprint, date fingerprinted',
  oathDate: 'oath, sworn, date sworn, date of oath',
  bopFormDate: 'bop form, bop, bop date, bop form submission date',
  askedForAvailability: 'availability, availability list, solicit availability',
  listedPublicly: 'public, publish, published, public list',
  bannedBy: 'bans, banned',
};

export const JUDGES: Headings = {
  ...PERSON,
  fullName: wholeName('judge'),
  kindId: 'type, judge type, flavor, title, position, court type',
  defaultLocationId: 'default courtroom, courtroom, room, location, ctrm',
  building: 'courthouse, building',
};

export const PEOPLE: Headings = {
  ...PERSON,
  fullName: `${wholeName('person')}, contact name, attorney name, attorney`,
  hatId: `${HAT}, title`,
};

export const LOCATIONS: Headings = {
  ...COMMON,
  name: 'location name, location, locations, place, room, room name, courtroom',
  typeId: 'location type, kind, category, room type',
  parentId: 'parent, parent location, courthouse, inside, located in',
};

export const LANGUAGES: Headings = {
  ...COMMON,
  name: 'language name, language, languages',
  coveredByStaff: 'staff, staff language',
  leftOutOfReports: 'exclude from reports, excluded from reports',
};
