import { refusalOf } from '#core';
import { HttpError, injectable, redirect, type Request, type Result, Router, view } from '#mvc';
import { type Visit, Visits } from '../personal-page/visits';
import { Answering } from './answering';
import { offerCard } from './offer-card';
import { closingWords } from './wording';

const THANKS = {
  first: 'It is yours. Thank you! The office has you down as confirmed.',
  office: 'Thank you. You are not booked yet: the office will tell you once it has chosen.',
  declined: 'Thank you for letting us know.',
};

@injectable()
export class AnswerController {
  constructor(
    private readonly visits: Visits,
    private readonly answering: Answering,
    private readonly router: Router,
  ) {}

  async show(request: Request): Promise<Result> {
    return this.page(await this.visits.open(request), request.id());
  }

  async answer(request: Request): Promise<Result> {
    const [visit, id, answer] = [await this.visits.open(request), request.id(), request.input('answer')];
    const { row } = await this.answering.offerTo(visit.interpreter, id);
    if (answer !== 'accept' && answer !== 'decline')
      throw new HttpError(422, 'Go back, and press Accept or Decline.');
    const refusal = await refusalOf(
      answer === 'accept'
        ? this.answering.accept(visit, id, request.inputs('seen'))
        : this.answering.decline(visit, id),
    );
    if (refusal) return this.page(visit, id, refusal);
    request.flash('success', THANKS[answer === 'accept' ? row.rule : 'declined']);
    return redirect(this.router.url('personal-page', { token: visit.token }));
  }

  private async page({ interpreter, token }: Visit, id: number, refusal?: string): Promise<Result> {
    const offer = await this.answering.offerTo(interpreter, id);
    const card = offerCard(offer, interpreter.id);
    const closing = card ? undefined : (refusal ?? closingWords(offer, interpreter.id));
    return view(
      { token, name: interpreter.name, summary: offer.row.summary, card, closing, refusal },
      { status: refusal ? 409 : 200 },
    );
  }
}
