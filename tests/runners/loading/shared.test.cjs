// The test files of one worker share one copy of the code that compares. Jest runs this file twice.

const adapter = () =>
  typeof jest === 'undefined' ? import('@nearmatch/vitest') : require('@nearmatch/jest');

class Wallet {
  #cents;

  constructor(cents) {
    this.#cents = cents;
    this.owner = { name: 'Ada' };
  }

  get cents() {
    return this.#cents;
  }
}

const values = (n) => [
  { list: [n, 2], date: new Date(n), error: new Error(`${n}`) },
  new Map([[{ n }, new Set([[n]])]]),
  new Wallet(n),
  Array.from({ length: 200 }, () => new Wallet(n)),
  () => n,
  Buffer.from([n]),
  new Float32Array(3000).fill(n, 2999).subarray(1000),
  `line ${n}\nline 2\n`,
];

const messageOf = (assertion) => {
  try {
    assertion();
  } catch (error) {
    return error.message;
  }
};

test("it starts from the default options, whatever an earlier file's were", async () => {
  expect(1.5).not.toBeWithinDelta(1);
  expect(messageOf(() => expect('a').toEqualOrDiff('b'))).toContain('Got');

  const { configure } = await adapter();
  configure({
    epsilon: 1,
    labels: { received: 'Mine' },
    readers: [{ test: (value) => value instanceof URL, read: String }],
    explainBuiltIns: true,
  });
  expect(1.5).toBeWithinDelta(1);
  expect(messageOf(() => expect('a').toEqualOrDiff('b'))).toContain('Mine');
});

test('values of every kind pass and fail', () => {
  expect(values(1)).toEqualOrDiff(values(1));
  values(1).forEach((value, index) => {
    expect(messageOf(() => expect(value).toEqualOrDiff(values(5)[index]))).toContain('Expected');
  });
  expect(messageOf(() => expect([9, 'a']).toBeWithinDelta([1, 'a']))).toContain('off');
  // The last class that was compared is the one that a cache would keep.
  expect(new Wallet(1)).toEqualOrDiff(new Wallet(1));
});

test("misuse and limits throw errors of the test's own classes", async () => {
  const { configure, diff, withinDelta } = await adapter();
  const [long, other] = ['a', 'b'].map((letter) => letter.repeat(1_000_001));
  expect(() => expect(1).toBeWithinDelta(1, 'wide')).toThrow(TypeError);
  expect(() => expect(1).toBeWithinDelta(1, NaN)).toThrow(RangeError);
  expect(() => expect([long]).toBeApprox([other], '99%')).toThrow(RangeError);
  expect(() => configure({ epsilom: 1 })).toThrow(TypeError);
  expect(() => withinDelta(1, 'wide')).toThrow(TypeError);
  expect(() => diff(1, 2, { context: -1 })).toThrow(RangeError);
});

test("a report goes by the test's own environment variables", async () => {
  const { COLUMNS } = process.env;
  process.env.COLUMNS = '50';
  const message = messageOf(() => expect('a'.repeat(200)).toEqualOrDiff('b'.repeat(200)));
  process.env.COLUMNS = COLUMNS ?? '';
  const table = message.split('\n').filter((line) => line.includes('|'));
  expect(table).not.toEqual([]);
  expect(table.filter((line) => line.length > 50)).toEqual([]);
});
