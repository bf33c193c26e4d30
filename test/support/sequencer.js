const path = require('node:path');

const SLOWEST_FIRST = ['test/browser/every-page', 'test/'];

function rankOf(test) {
  const rank = SLOWEST_FIRST.findIndex((start) => path.relative('.', test.path).startsWith(start));
  return rank < 0 ? SLOWEST_FIRST.length : rank;
}

/** On a fresh clone Jest starts with the largest files, and the short but slow ones would then run on alone. */
module.exports = class Sequencer extends require('@jest/test-sequencer').default {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
