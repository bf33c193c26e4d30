import { actorOf, counted, fold, Form, type Language, optionsOf, ticked } from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { Records } from '../records';
import { presented } from '../screens/presented';
import { interpreters } from './interpreters';

/** Which contract interpreters the office asks when they are free. */
@injectable()
export class AvailabilityController {
  constructor(
    private readonly records: Records,
    private readonly router: Router,
  ) {}

  async list(request: Request): Promise<Result> {
    const book = await this.records.open(interpreters);
    const { hats, languages } = book.context.lists;
    const contractors = (await book.all()).filter(
      ({ details }) => details.active && hats.get(details.hatId).kind === 'contract interpreter',
    );
    const workingIn = (language?: Language): typeof contractors =>
      contractors.filter(({ details }) =>
        details.languages.some(({ languageId }) => languageId === language?.id),
      );
    const covered = languages.all.filter((language) => workingIn(language).length > 0);

    const asked = request.params.name ?? request.input('language');
    const language = asked
      ? languages.all.find(({ id, nameKey }) => String(id) === asked || nameKey === fold(asked))
      : (covered.find(({ coveredByStaff }) => coveredByStaff) ?? covered[0]);
    if (asked && !language) throw new HttpError(404, 'There is no such language.');

    const variables = {
      language,
      form: new Form({ language: String(language?.id) }),
      options: optionsOf(languages.all.filter((each) => each === language || covered.includes(each))),
      rows: workingIn(language).map((stored) => ({
        ...presented(book, stored, ['languages', 'email']),
        isAsked: stored.details.askedForAvailability,
      })),
    };
    return view(variables, { template: 'interpreters/availability' });
  }

  /** Saves only the boxes that this user changed, so that a colleague's changes stand. */
  async update(request: Request): Promise<Result> {
    const actor = actorOf(request);
    const [was, now] = [new Set(request.inputs('was')), new Set(request.inputs('asked'))];
    const changed = await this.records.write(actor, interpreters, async (book) => {
      const toggled = (await book.all()).filter(({ id }) => was.has(String(id)) !== now.has(String(id)));
      for (const before of toggled)
        await book.save(actor, { askedForAvailability: ticked(now.has(String(before.id))) }, { before });
      return toggled.length;
    });
    if (changed > 0) request.flash('success', `The list is saved, with ${counted(changed, 'change')}.`);
    else request.flash('info', 'Nothing was changed.');
    return redirect(
      this.router.url('availability.list', { language: request.input('language') || undefined }),
    );
  }
}
