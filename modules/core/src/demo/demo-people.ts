import type { UnitOfWork } from '../database/unit-of-work';
import { Person } from '../people/entities';
import { type PersonName, withPersonKeys } from '../people/names';
import { fold } from '../text/fold';
import type { Random } from './random';

/** With an address under .example and a 555-01xx number, which are reserved for fiction. */
export function addSamplePerson(
  work: UnitOfWork,
  random: Random,
  name: PersonName,
  hatId: number,
  domain: string,
): Promise<number> {
  const phone = (area: number): string =>
    `(${area}) 555-${String(random.between(100, 199)).padStart(4, '0')}`;
  const email = `${fold(`${name.firstName} ${name.lastName}`).replaceAll(' ', '.')}@${domain}.example`;
  return work.insert(
    Person,
    withPersonKeys({ ...name, hatId, email, officePhone: phone(212), mobilePhone: phone(917) }),
  );
}
