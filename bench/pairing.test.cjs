// Unordered lists with repeats, and records that hold functions.

const { Session } = require('node:inspector');
const { runInThisContext } = require('node:vm');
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

const records = (callbackFor) => () =>
  [0, 1].map(() => Array.from({ length: 2000 }, (_, id) => ({ id, callback: callbackFor(id) })));

/** The least that it takes to see what the callbacks close over: one question about each. */
function askInspector(...lists) {
  const session = new Session();
  session.connect();
  const root = runInThisContext('globalThis');
  for (const { callback } of lists.flat()) {
    root.callback = callback;
    session.post('Runtime.evaluate', { expression: 'callback' }, (_, { result }) =>
      session.post(
        'Runtime.getProperties',
        { objectId: result.objectId, ownProperties: true },
        () => {},
      ),
    );
  }
  delete root.callback;
  session.disconnect();
}

contest(
  '2,000 records with a callback that uses only its argument',
  records(() => (count) => count + 1),
  assertEqual,
  { 'asking the inspector about each': [4, askInspector] },
);
contest(
  '2,000 records with a callback that uses an outer variable',
  records((id) => () => id),
  assertEqual,
  { 'asking the inspector about each': [0.5, askInspector] },
);
