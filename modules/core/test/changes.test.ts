import { changeComparer, partsOfChange } from '#core';

const characters = (first) =>
  Array.from({ length: 2000 }, (_, n) => String.fromCodePoint(first + n)).join('');
const sentence = (word) => `The hearing is expected to take all ${word}, and a headset will be needed.`;

test('prose is compared word by word', () => {
  const { parts } = partsOfChange([sentence('morning'), sentence('day')]);
  expect(parts.filter(({ state }) => state !== 'kept')).toEqual([
    { text: 'morning', state: 'removed' },
    { text: 'day', state: 'added' },
  ]);
});

test('text and lists that have little in common are shown whole, without comparing further', () => {
  const [before, after] = [`${characters(0x4e00)} end`, `${characters(0x5e00)} end`];
  expect(partsOfChange([before, after]).parts).toEqual([
    { text: before, state: 'removed' },
    { text: after, state: 'added' },
  ]);
  expect(partsOfChange([[...before], [...after]]).parts.filter(({ state }) => state === 'kept')).toEqual([]);
});

test('a page stops comparing once it has spent its time', () => {
  const compare = changeComparer();
  const change = [sentence('morning'), sentence('day')];
  const counts = Array.from({ length: 50_000 }, () => compare(change).parts.length);
  expect([counts[0], counts.at(-1)]).toEqual([4, 2]);
});
