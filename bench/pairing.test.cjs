// Unordered lists with repeats, and records that hold functions.

const { compareEqual } = require('@nearmatch/core');
const { assertEqual, contest } = require('./contest.cjs');

const STATES = ['open', 'paid', 'sent'];

function withOneCountOff(length, make) {
  const list = (first) =>
    Array.from({ length }, (_, at) => make(STATES[at === 0 ? first : at % 3]));
  return [list(0), list(1).toReversed()];
}

const reportsOne = (received, expected) =>
  /^1 difference/m.test(compareEqual(received, expected, { unordered: true }).report());

for (const [items, make] of Object.entries({
  strings: (state) => state,
  records: (state) => ({ state, lines: [{ price: 1 }] }),
})) {
  contest(
    `20,000 unordered ${items} of three kinds, one count off, with the report`,
    () => [
      withOneCountOff(20_000, make),
      Array.from({ length: 10 }, () => withOneCountOff(2000, make)),
    ],
    (whole) => reportsOne(...whole),
    { 'ten times 2,000': [0.67, (_, tenths) => tenths.every((pair) => reportsOne(...pair))] },
  );
}

const records = (callbackFor) =>
  Array.from({ length: 2000 }, (_, id) => ({ id, callback: callbackFor(id) }));

for (const { uses, callbackFor, aim } of [
  { uses: 'only its argument', callbackFor: () => (count) => count + 1, aim: 0.1 },
  // Only the inspector can see such a variable, and it must be asked about each function.
  { uses: 'an outer variable', callbackFor: (id) => () => id, aim: 0.005 },
]) {
  contest(
    `2,000 records with a callback that uses ${uses}`,
    () => [records(callbackFor), records(callbackFor)],
    (a, b) => assertEqual(a, b),
    {
      'ignoring the callbacks': [aim, (a, b) => assertEqual(a, b, { ignore: ['[*].callback'] })],
    },
  );
}
