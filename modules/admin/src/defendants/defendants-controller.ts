import type { DefendantNames } from '#core';
import { json, type Request, type Result } from '#mvc';

const MIN_TERM_LENGTH = 2;

export class DefendantsController {
  constructor(private readonly names: DefendantNames) {}

  async suggest(request: Request): Promise<Result> {
    const term = request.input('term').trim();
    // One character can be a whole surname in Chinese or Korean.
    const isLongEnough = term.length >= MIN_TERM_LENGTH || /[\p{sc=Han}\p{sc=Hangul}]/u.test(term);
    return json(isLongEnough ? await this.names.suggest(term) : []);
  }
}
