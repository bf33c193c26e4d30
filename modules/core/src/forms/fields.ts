import { z } from 'zod';
import type { IsoDate, IsoTime } from '../calendar/dates';
import { type Leaning, parseDate } from '../calendar/parse-date';
import { parseTime } from '../calendar/parse-time';
import { normalized } from '../text/normalize';
import type { Parsed } from '../text/parsed';
import { parsePhone } from '../text/phone';

/** Reads what a form sent under one name. An empty field gives null, '' or []. */
export type Field<T> = z.ZodType<T>;

/** Longer than any date, time, name or number, and short enough that no parser can be kept busy. */
const MAX_PARSED_LENGTH = 1000;

const single = z.string({ error: 'Give one value' }).default('');

const cleaned = single
  .transform((text) =>
    normalized(text)
      .replace(/\r\n?|[\v\f\u0085]/g, '\n')
      .trim(),
  )
  .refine(
    (text) => !/(?![\n\t])\p{Cc}/u.test(text),
    'Remove the invisible control characters, or type the text again',
  );

function limited(text: Field<string>, max: number): Field<string> {
  return text.superRefine((value, context) => {
    const length = [...value].length;
    if (length > max)
      context.addIssue(
        `Use ${max.toLocaleString('en-US')} characters or fewer. This has ${length.toLocaleString('en-US')}`,
      );
  });
}

function parsed<T>(parse: (text: string) => Parsed<T>): Field<T | null> {
  return limited(cleaned, MAX_PARSED_LENGTH).transform((text, context) => {
    if (text === '') return null;
    const result = parse(text);
    if ('value' in result) return result.value;
    context.addIssue(result.problem);
    return z.NEVER;
  });
}

export const field = {
  parsed,

  /** One line. */
  text: (max: number): Field<string> =>
    limited(
      cleaned.transform((text) => text.replace(/\s+/g, ' ')),
      max,
    ),

  prose: (max: number): Field<string> => limited(cleaned, max),

  /** Exactly as typed. */
  secret: (): Field<string> => single,

  checkbox: (): Field<boolean> => single.transform((value) => value !== ''),

  date: (today: IsoDate, leaning?: Leaning): Field<IsoDate | null> =>
    parsed((text) => parseDate(text, today, leaning)),

  time: (): Field<IsoTime | null> => parsed(parseTime),

  wholeNumber: (min: number, max: number): Field<number | null> =>
    parsed<number>((text) =>
      /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max
        ? { value: Number(text) }
        : { problem: `Enter a whole number from ${min} to ${max}` },
    ),

  email: (): Field<string> =>
    field
      .text(254)
      .refine(
        (text) => text === '' || z.email().safeParse(text).success,
        'Enter an e-mail address such as name@court.example',
      ),

  phone: (): Field<string> => parsed(parsePhone).transform((phone) => phone ?? ''),

  oneOf: <const Word extends string>(words: readonly Word[]): Field<Word | null> =>
    parsed<Word>((text) =>
      words.includes(text as Word) ? { value: text as Word } : { problem: 'Choose from the list' },
    ),

  /** One of these records, by id. */
  record: <T extends { readonly id: number }>(offered: readonly T[]): Field<T | null> =>
    parsed<T>((text) => {
      const value = offered.find(({ id }) => String(id) === text);
      return value ? { value } : { problem: 'Choose from the list. What was chosen is no longer on it' };
    }),

  /** Every value sent under the name, without blanks and repeats. */
  several: <T>(each: Field<T | null>, max: number): Field<T[]> =>
    z
      .preprocess(
        (sent) => [...new Set([sent ?? []].flat())].filter((value) => value !== ''),
        z.array(z.unknown()).max(max, `Give ${max} at most`),
      )
      .pipe(z.array(each))
      .transform((values) => values.filter((value) => value !== null)),

  required: <T>(optional: Field<T | null>, message: string): Field<T> =>
    optional.refine((value) => value !== null && value !== '', message) as Field<T>,
};
