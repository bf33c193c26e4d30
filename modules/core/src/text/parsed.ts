/** What a parser made of typed text: a value, or a sentence that says how to fix it. */
export type Parsed<T> = { readonly value: T } | { readonly problem: string };
