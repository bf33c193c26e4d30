import { type Actor, Catalog, Database, Links, type ListedInterpreter, Person, type UnitOfWork } from '#core';
import { injectable, NotFound, Refusal, type SlotFiller, view, type ViewModel } from '#mvc';
import { Letters } from '../engagements/letters';
import { PersonalLinks } from './personal-links';

/** The office's side of an interpreter's links, and its panel on their record. */
@injectable()
export class LinkDesk implements SlotFiller {
  constructor(
    private readonly database: Database,
    private readonly catalog: Catalog,
    private readonly personalLinks: PersonalLinks,
    private readonly letters: Letters,
    private readonly links: Links,
  ) {}

  async fill(_: unknown, id: number): Promise<ViewModel | undefined> {
    const person = await this.database.reader.findOneBy(Person, { id });
    if (!person) return undefined;
    const lastIssued = await this.personalLinks.lastIssuedTo(person);
    return view({ person, lastIssued }, { template: 'personal-links/panel' });
  }

  async interpreter(id: number): Promise<ListedInterpreter> {
    const interpreter = (await this.catalog.lists()).interpreters.find(id);
    if (!interpreter) throw new NotFound();
    return interpreter;
  }

  /** Returns the address that it goes to. */
  mail(actor: Actor, interpreter: ListedInterpreter): Promise<string> {
    return this.giving(actor, interpreter, 'personal link mailed', async (work) => {
      const sent = await this.letters.toInterpreter(work, interpreter, {
        subject: 'Your page at the Interpreters Office',
        body: [
          'On this page you can confirm your assignments, answer offers of work, and tell us when you are free.',
          await this.personalLinks.forMail(work, interpreter.id),
          'It needs no password, so please keep the link to yourself. If somebody else may have it, tell us and we will replace it.',
        ],
      });
      if (!sent) throw new Refusal(`${interpreter.name} has no e-mail address, so nothing was sent.`);
      return sent.to.address;
    });
  }

  /** Returns a URL, for passing on by other means. */
  handOut(actor: Actor, interpreter: ListedInterpreter): Promise<string> {
    return this.giving(actor, interpreter, 'personal link shown', async (work) =>
      this.links.to('personal-page', { token: await this.personalLinks.issue(work, interpreter.id) }),
    );
  }

  private giving(
    actor: Actor,
    { id, name, active }: ListedInterpreter,
    action: string,
    give: (work: UnitOfWork) => Promise<string>,
  ): Promise<string> {
    if (!active) throw new Refusal(`${name} is inactive, so a link would not work.`);
    return this.database.write(actor, async (work) => {
      await work.record({ subject: 'interpreter', subjectId: id, action });
      return give(work);
    });
  }
}
