const { attempt } = require('../tests/limits/cases.cjs');

let runnerDiff;
expect.extend({
  toLendItsDiff() {
    runnerDiff = this.utils.printDiffOrStringify;
    return { pass: true, message: () => '' };
  },
});

/** Vitest leaves a failure's diff and its serializing until it reports it, so those are done here. */
exports.failingToEqual = (received, expected) => {
  const error = attempt(() => expect(received).toEqual(expected));
  expect().toLendItsDiff();
  const diff = error.showDiff && runnerDiff(error.actual, error.expected, error.diffOptions);
  error.toJSON?.();
  return (diff || error.message).length > 0;
};
