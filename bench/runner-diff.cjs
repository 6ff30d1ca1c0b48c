const { attempt } = require('../tests/limits/cases.cjs');

let runnerDiff;
expect.extend({
  toLendItsDiff() {
    runnerDiff = this.utils.printDiffOrStringify;
    return { pass: true, message: () => '' };
  },
});

/** Vitest leaves a failure's diff until it reports the error, so that step is done here. */
exports.failingToEqual = (received, expected) => {
  const error = attempt(() => expect(received).toEqual(expected));
  expect().toLendItsDiff();
  const diff = error.showDiff && runnerDiff(error.actual, error.expected, error.diffOptions);
  return (diff || error.message).length > 0;
};
