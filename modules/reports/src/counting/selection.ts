import { NotFound, type Request } from '#mvc';
import type { Entry, Report } from './report';

/** The entries behind one figure, in one row or in the total. */
export interface Selection {
  /** What the query string said, for links to the same entries. */
  readonly query: Readonly<Record<string, string>>;
  includes(entry: Entry): boolean;
  /** The row and the figure in words. Only an entry can say what a row's keys stand for. */
  describe(example: Entry | undefined): string;
}

export function selectionIn(request: Request, { summary }: Report): Selection {
  const figure = [...(summary?.figures ?? []), summary?.caution].find(
    (each) => each?.name === request.input('figure'),
  );
  if (!summary || !figure) throw new NotFound();
  const dimensions = summary.dimensions.filter(({ name }) => request.input(name) !== '');
  const keys = Object.fromEntries(dimensions.map(({ name }) => [name, request.input(name)]));
  return {
    query: { ...keys, figure: figure.name },
    includes: (entry) =>
      figure.includes(entry) &&
      dimensions.every((dimension) => String(dimension.keyOf(entry)) === keys[dimension.name]),
    describe: (example) =>
      [...(example ? dimensions.map((dimension) => dimension.cellOf(example)) : []), figure.heading]
        .filter(Boolean)
        .join(' · '),
  };
}
