import { createRequire } from 'node:module';
import type * as Zxcvbn from '@zxcvbn-ts/core';
import type * as Common from '@zxcvbn-ts/language-common';
import type * as English from '@zxcvbn-ts/language-en';

/** zxcvbn's score for a hundred million guesses or more. */
const MIN_SCORE = 3;
/** The judging blocks the process, and its cost grows fast with length and with look-alike symbols. */
const EFFORT = { maxLength: 64, l33tMaxSubstitutions: 20 };
const SITE_WORDS = ['interpreters office', 'interpreters', 'interpreter', 'court'];

let judge: Zxcvbn.ZxcvbnFactory | undefined;

/** Advice, if the password is easy to guess for someone who knows these things about its owner. */
export function weaknessOf(password: string, known: readonly string[]): string | undefined {
  judge ??= loadJudge();
  const words = [...known, ...SITE_WORDS].flatMap((text) => {
    const parts = text.slice(0, 254).split(/[^\p{L}\p{N}]+/u);
    return [text.slice(0, 254), parts.join(''), ...parts];
  });
  const { score, feedback } = judge.check(password, words.filter(Boolean));
  if (score >= MIN_SCORE) return undefined;
  const advice = ['This password is too easy to guess.', feedback.warning, ...feedback.suggestions];
  return advice.filter(Boolean).join(' ').replace(/\.$/, '');
}

/** The dictionaries take a good part of a second to load, and most processes never need them. */
function loadJudge(): Zxcvbn.ZxcvbnFactory {
  const load = createRequire(__filename);
  const { ZxcvbnFactory } = load('@zxcvbn-ts/core') as typeof Zxcvbn;
  const common = load('@zxcvbn-ts/language-common') as typeof Common;
  const english = load('@zxcvbn-ts/language-en') as typeof English;
  return new ZxcvbnFactory({
    ...EFFORT,
    dictionary: { ...common.dictionary, ...english.dictionary },
    graphs: common.adjacencyGraphs,
    translations: english.translations,
  });
}
