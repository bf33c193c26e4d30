import { injectable } from '#mvc';
import { User } from '../accounts/user';
import { ChambersMember, Person } from '../people/entities';
import { Catalog } from '../records/catalog';
import { type Demo, type DemoSeeder, named } from './demo-data';
import { addSamplePerson } from './demo-people';

/** An account in each state that the office has to deal with. None has a password. */
@injectable()
export class AccountsSeeder implements DemoSeeder {
  constructor(private readonly catalog: Catalog) {}

  async seed({ work, random }: Demo): Promise<string> {
    const { hats, judges } = await this.catalog.lists();
    const ago = (days: number): Date => new Date(work.now.getTime() - days * 24 * 60 * 60_000);
    const established = { createdAt: ago(700), verifiedAt: ago(700) };
    const samples: [firstName: string, lastName: string, hat: string, user: Partial<User>][] = [
      ['Tamsin', 'Orrery', 'Law Clerk', { createdAt: ago(1), verifiedAt: ago(1), awaitsApproval: true }],
      ['Lucan', 'Fairweather', 'USPO', { ...established, lastLoginAt: ago(3), lockedAt: work.now }],
      ['Odile', 'Marchbanks', 'Pretrial Services Officer', { ...established, lastLoginAt: ago(420) }],
      ['Piers', 'Quillfeather', 'USPO', { createdAt: ago(9) }],
      ['Wren', 'Hollowell', 'USPO', { ...established, lastLoginAt: ago(200), disabledAt: ago(150) }],
    ];
    const judge = judges.offered().find(({ personId }) => personId !== null);

    for (const [firstName, lastName, hatName, user] of samples) {
      const hat = named(hats.all, hatName);
      const personId = await addSamplePerson(work, random, { firstName, lastName }, hat.id, 'court');
      await work.insert(User, { ...user, personId, role: 'submitter' });
      if (user.awaitsApproval) await work.updateWhere(Person, { id: personId }, { active: false });
      if (judge && hat.worksInChambers)
        await work.insertAll(ChambersMember, [{ personId, judgeId: judge.id }]);
    }
    return `${samples.length} more accounts, for the office to review`;
  }
}
