import { failure } from './failure';
import { runner } from './runner';

class Volume {
  amount;
  unit;
  constructor(amount, unit) {
    this.amount = amount;
    this.unit = unit;
  }
}
const millilitres = ({ amount, unit }) => amount * (unit === 'l' ? 1000 : 1);

expect.addEqualityTesters([
  (a, b) =>
    a instanceof Volume && b instanceof Volume ? millilitres(a) === millilitres(b) : undefined,
  (a, b) => (a === 'never' || b === 'never' ? false : undefined),
]);

const [LITRE, SAME, LESS] = [new Volume(1, 'l'), new Volume(1000, 'ml'), new Volume(1, 'ml')];
const mock = runner.fn();

// expected, a value that matches it, one that does not
const CASES = [
  [expect.any(Number), 1, '1'],
  [expect.anything(), 0, null],
  [expect.closeTo(0.3), 0.301, 0.31],
  [expect.stringMatching(/^a/), 'ab', 'ba'],
  [expect.not.stringContaining('a'), 'b', 'a'],
  [expect.objectContaining({ a: 1 }), { a: 1, b: 2 }, { a: 2 }],
  [expect.objectContaining({ a: new Set([1]) }), { a: new Set([1]) }, { a: new Set([2]) }],
  [expect.not.objectContaining({ a: new Set([1]) }), { a: new Set([2]) }, { a: new Set([1]) }],
  [
    expect.objectContaining({ a: [expect.objectContaining({ b: new Set([1]) })] }),
    { a: [{ b: new Set([1]) }] },
    { a: [{ b: new Set([2]) }] },
  ],
  [expect.arrayContaining([new Map([[1, 1]])]), [0, new Map([[1, 1]])], [new Map([[1, 2]])]],
  [
    expect.objectContaining({ a: expect.toBeWithinDelta(new Set([1]), 0.5) }),
    { a: new Set([1.1]) },
    { a: new Set([2]) },
  ],
  [new Set([expect.any(Number), 1]), new Set([1, 2]), new Set([8, 9])],
  [new Map([[expect.any(String), 1]]), new Map([['a', 1]]), new Map([[1, 1]])],
  [LITRE, SAME, LESS],
  [new Set([LITRE, LESS]), new Set([LESS, SAME]), new Set([LITRE, SAME])],
  [new Map([[LITRE, 1]]), new Map([[SAME, 1]]), new Map([[LESS, 1]])],
  [expect.objectContaining({ a: LITRE }), { a: SAME }, { a: LESS }],
  [mock, mock, runner.fn()],
];

describe.each(['toEqualOrDiff', 'toBeWithinDelta', 'toBeApprox'])('%s', (matcher) => {
  test.each(CASES)('honours the runner in case %#', (expected, matching, other) => {
    expect({ list: [matching] })[matcher]({ list: [expected] });
    const message = failure(() => expect({ list: [other] })[matcher]({ list: [expected] }));
    expect(message).toContain('.list[0]');
  });

  test('lets a tester refuse identical primitives', () => {
    expect(['never']).not[matcher](['never']);
    expect(new Set(['never'])).not[matcher](new Set(['never']));
  });

  test('does not let a matcher stand for a missing key, or match from the received side', () => {
    expect({}).not[matcher]({ a: expect.not.stringContaining('a') });
    expect([expect.any(Number)]).not[matcher]([1]);
  });
});

test.each([
  [{ a: 1, b: [2] }, expect.objectContaining({ a: 1, b: [3] }), '|.x.b[0] |2 |3 |', '.x.b[0]'],
  [
    { a: 1 },
    expect.objectContaining({ a: 1, b: 2 }),
    '|.x.b |(missing) |2 |',
    '.x.b: only in Expected',
  ],
  [
    [1, 2],
    expect.arrayContaining([2, 3]),
    '|.x |(missing) |3 |no element equals it',
    '.x: no element equals 3',
  ],
  [[1, 2.5], expect.toBeWithinDelta([1, 2], 0.1), '|.x[1] |2.5 |2 |0.5 |', '.x[1]: off by 0.5'],
  [[1, 2], expect.toEqualOrDiff([1, 3]), '|.x[1] |2 |3 |', '.x[1]'],
  [[Number.NaN, 0], expect.toEqualOrDiff([Number.NaN, -0]), '|.x[1] |0 |-0 |', '.x[1]'],
  [[SAME, 5], expect.toBeWithinDelta([LITRE, 6]), '|.x[1] |5 |6 |', '.x[1]'],
  [[1], expect.toBeApproxNumber([2]), '|.x[0] |1 |2 |1 |at most 0.05 |', '.x[0]: off by 1'],
])('a report names the mismatch inside matcher %#', (received, matcher, row, place) => {
  const messageOf = (name) =>
    failure(() => expect({ x: received })[name]({ x: matcher })).replace(/\s+/g, ' ');
  expect(messageOf('toEqualOrDiff')).toContain(`1 difference, at ${place}`);
  expect(messageOf('toBeWithinDelta')).toContain(row);
});

test('a cycle in a value that is shown on one line does not overflow the stack', () => {
  class Refused {
    self = this;
  }
  expect.addEqualityTesters([(a) => (a instanceof Refused ? false : undefined)]);
  expect(failure(() => expect([new Refused()]).toBeWithinDelta([new Refused()]))).toContain(
    'equality tester',
  );
  const cycle = {};
  const records = [{ a: expect.objectContaining(Object.assign(cycle, { cycle, again: cycle })) }];
  expect(
    failure(() => expect([{ a: 1 }]).toEqualOrDiff(records, { dataType: 'records' })),
  ).toContain('at [0].a');
});
