import { Decimal128, Long } from 'bson';
import { DateTime } from 'luxon';
import * as math from 'mathjs';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { failure } from './failure';

const { bignumber, complex, evaluate, fraction, matrix, unit } = math;

describe("mathjs's results", () => {
  const spring = matrix([
    [2, 1],
    [1, 3],
  ]);

  test.each([
    ['a root', math.sqrt(complex(-4, 1e-12)), complex(0, 2), complex(0, -2)],
    ['a real result', evaluate('e^(i pi)'), -1, 1],
    ['components', math.log(-1), { re: 0, im: Math.PI + 1e-12 }, { re: 0, im: 2 }],
    ['a list of roots', math.nthRoots(-1, 2), [complex(0, 1), complex(0, -1)], [1, -1]],
    ['a transform', math.fft([1, 0, -1, 0]), [0, 2, 0, 2], [0, 2, 0, -2]],
    ['an inverse', math.multiply(spring, math.inv(spring)), math.identity(2), math.ones(2, 2)],
    ['a unit', evaluate('2 inch to cm'), unit(5.08, 'cm'), unit(5.08, 'mm')],
    [
      'a complex unit',
      unit(complex(0.1 + 0.2, 1), 'V'),
      unit(complex(0.3, 1), 'V'),
      unit(0.3, 'V'),
    ],
    ['a BigNumber', math.sqrt(bignumber(2)), Math.SQRT2, 2],
    ['a sum of fractions', math.add(fraction(1, 3), fraction(1, 6)), 0.5, fraction(1, 3)],
  ])('%s', (_name, result, near, far) => {
    expect(result).toBeWithinDelta(near, 1e-9);
    expect(near).toBeWithinDelta(result, 1e-9);
    expect(result).toBeApprox(near, 1e-9);
    expect(result).toEqualOrDiff(math.clone(result));
    expect(result).not.toBeWithinDelta(far, 1e-9);
    expect(result).not.toBeApprox(far, 1e-9);
    expect(result).not.toEqualOrDiff(far, { epsilon: 1e-9 });
  });
});

test('a complex number takes `absolute` for each component, and `relative` of its modulus', () => {
  expect(complex(0.9, 0.9)).toBeWithinDelta(complex(0, 0), 1);
  expect(complex(1e6, 1e-3)).toBeWithinDelta(complex(1e6, 0), { relative: 1e-6 });
  expect(complex(1, 1e-3)).not.toBeWithinDelta(1, { relative: 1e-6 });
  expect(complex(1, 0)).not.toEqualOrDiff(1);
  expect(complex(1, 0)).not.toEqualOrDiff({ re: 1, im: 0 });
});

test('a fraction keeps all its digits', () => {
  expect(fraction(1000000001, 1000000000)).toBeWithinDelta(fraction(1), 1e-8);
  expect(fraction(1, 3)).not.toBeWithinDelta(1 / 3, 1e-18);
  expect(fraction(4, 3)).not.toBeWithinDelta(fraction(1, 3), 1);
  expect(fraction(4, 3)).toBeApprox(fraction(1, 3), 1);
  const tiny = (numerator) => fraction(numerator, 3n * 10n ** 400n);
  expect(tiny(1n)).not.toBeWithinDelta(tiny(2n), { relative: 0.1 });
});

test("bson's numbers keep all their digits", () => {
  expect(new Decimal128('19.99')).not.toBeApprox(new Decimal128('199.9'));
  expect(new Decimal128(`1.${'0'.repeat(32)}1`)).not.toBeWithinDelta(1, 1e-34);
  expect(new Decimal128('1.5E+3')).toBeWithinDelta(1500);
  expect(new Decimal128('NaN')).not.toBeWithinDelta(new Decimal128('NaN'));
  expect(Long.MIN_VALUE).toBeWithinDelta(-(2n ** 63n));
  expect(Long.MAX_UNSIGNED_VALUE).toBeWithinDelta(2n ** 64n - 1n);
});

describe('instants', () => {
  test('nanoseconds count, before 1970 too', () => {
    const [a, b] = [new Temporal.Instant(-1n), new Temporal.Instant(1n)];
    expect(failure(() => expect(a).toEqualOrDiff(b))).toContain('23:59:59.999999999Z');
    expect(a).toBeWithinDelta(b, 3e-6);
    expect(a).not.toBeWithinDelta(b, 1e-6);
  });

  test('an invalid date is near no valid one', () => {
    for (const invalid of [() => DateTime.fromISO('2024-13-01'), () => moment.invalid()]) {
      expect(invalid()).toEqualOrDiff(invalid());
      expect(invalid()).not.toBeWithinDelta(new Date(), 1e15);
    }
  });

  test("a zone's digits get no tolerance", () => {
    const at = (zone) => DateTime.fromMillis(0, { zone });
    expect(at('UTC+1')).not.toEqualOrDiff(at('UTC+2'), { epsilon: 50, numbersInText: true });
  });
});
