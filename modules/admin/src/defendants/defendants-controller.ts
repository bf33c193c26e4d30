import { injectable, json, type Request, type Result } from '#mvc';
import { DefendantNames } from '#scheduling';

const MIN_TERM_LENGTH = 2;

@injectable()
export class DefendantsController {
  constructor(private readonly names: DefendantNames) {}

  async suggest(request: Request): Promise<Result> {
    const term = request.input('term').trim();
    // One character can be a whole surname in Chinese or Korean.
    const isLongEnough = term.length >= MIN_TERM_LENGTH || /[\p{sc=Han}\p{sc=Hangul}]/u.test(term);
    return json(isLongEnough ? await this.names.suggest(term) : []);
  }
}
