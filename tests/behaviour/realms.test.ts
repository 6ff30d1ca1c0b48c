import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext, runInThisContext } from 'node:vm';
import { runner } from './runner';

const REALMS = [
  ['a new context', (source) => runInNewContext(`(${source})`)],
  ["Node's own", (source) => runInThisContext(`(${source})`)],
];

// Each is made from its source in another realm, and called as it is in this one.
const MAKERS = [
  (n) => ({ a: [n] }),
  (n) => new Set([[n]]),
  (n) => new Map([[{ n }, 0]]),
  (n) => new Date(n),
  (n) => new RegExp(`${n}`),
  (n) => [Object(n), Object(`${n}`), Object(BigInt(n))],
  (n) => Float32Array.of(n),
  (n) => Uint8Array.of(n).buffer,
  (n) => new DataView(Uint8Array.of(n).buffer),
  (n) => new TypeError('a', { cause: n }),
  (n) => new AggregateError([n]),
];

describe.each(REALMS)('a value from %s realm', (_name, evaluate) => {
  test.each(MAKERS.map((make) => [String(make), make]))('%s', (source, make) => {
    const foreign = evaluate(source)(1);
    expect(foreign).toEqualOrDiff(make(1));
    expect(make(1)).toEqualOrDiff(foreign);
    expect(foreign).not.toEqualOrDiff(make(2));
    expect([foreign]).toBeWithinDelta([make(1)]);
    expect([foreign]).not.toBeWithinDelta([make(2)]);
  });

  test.each(['Promise.resolve()', 'new WeakMap()', '[].values()'])('%s is opaque', (source) => {
    expect([evaluate(source)]).not.toEqualOrDiff([evaluate(source)]);
  });
});

test('structuredClone gives an equal value', () => {
  const make = (n) => MAKERS.slice(0, -1).map((each) => each(n));
  expect(structuredClone(make(1))).toEqualOrDiff(make(1));
  expect(structuredClone(make(1))).not.toEqualOrDiff(make(2));
});

test("Node's own results equal local values", () => {
  expect(readdirSync('.')).toEqualOrDiff([...readdirSync('.')]);
  expect(readFileSync('package.json').subarray(0, 1)).toEqualOrDiff(Buffer.from('{'));
  expect(new TextEncoder().encode('a')).toEqualOrDiff(Uint8Array.of(97));
  expect(new TextEncoder().encode('a')).not.toEqualOrDiff(Uint8Array.of(98));
});

describe('a date from a fake clock', () => {
  afterEach(() => void runner.useRealTimers());

  test('equals a real one, during the faking and after it', () => {
    const [same, later] = [new Date(5), new Date(6)];
    runner.useFakeTimers({ now: 5 });
    const fake = new Date();
    const check = () => {
      expect(fake).toEqualOrDiff(same);
      expect(fake).not.toEqualOrDiff(later);
      expect(fake).toBeWithinDelta(later, 2);
    };
    check();
    runner.useRealTimers();
    check();
  });
});
