/** A place that other modules fill, once the template that names it is done. */
export interface OpenSlot {
  readonly slot: string;
  readonly subject: unknown;
}

export type Markup = readonly (Buffer | OpenSlot)[];

/** Typed text can't pass for it, since its "<" is escaped. It begins with a character that is rare, and so quick to find. */
const HOLE = '~<hole';

/** Holes let a synchronous template hold what must be awaited, and spare long parts from being copied as text. */
export class Holes {
  private readonly contents: Markup[] = [];

  /** What a template prints in place of this markup. */
  for(markup: Markup): string {
    return `${HOLE}${this.contents.push(markup) - 1}${HOLE}`;
  }

  /** A template's output, with what each of its holes stands for. */
  markupOf(text: string): Markup {
    const markup: Markup[number][] = [];
    text.split(HOLE).forEach((part, index) => {
      if (index % 2 === 0) markup.push(Buffer.from(part));
      else markup.push(...(this.contents[Number(part)] ?? []));
    });
    return markup;
  }
}
