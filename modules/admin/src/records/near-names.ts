const SHORTEST_MISSPELLING = 5;

/** Whether two folded names may be one: the same but for spaces, the order of words, or a slip in one long word. */
export function areNear(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 2) return false;
  if (a.replaceAll(' ', '') === b.replaceAll(' ', '')) return true;
  const [wordsOfA, wordsOfB] = [a.split(' '), b.split(' ')];
  const onlyInA = wordsOfA.filter((word) => !wordsOfB.includes(word)).join(' ');
  const onlyInB = wordsOfB.filter((word) => !wordsOfA.includes(word)).join(' ');
  return onlyInA === onlyInB || isSlip(onlyInA, onlyInB);
}

/** One letter added, dropped or changed, or two swapped. Rooms 1101 and 1102 are no slip. */
function isSlip(a: string, b: string): boolean {
  if (Math.max(a.length, b.length) < SHORTEST_MISSPELLING || /\d/.test(a + b)) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restsMatch = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restsMatch(2, 2);
  return restsMatch(1, 0) || restsMatch(0, 1) || restsMatch(1, 1) || isSwap;
}
