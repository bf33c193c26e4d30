const NUMBERS = new Intl.NumberFormat('en-US');

/** "1 event", "2 events". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count < 1000 ? count : NUMBERS.format(count)} ${count === 1 ? singular : plural}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
