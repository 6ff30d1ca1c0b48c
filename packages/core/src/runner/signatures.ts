import type { Epsilon, Options, Tolerance } from '../options/types.ts';

// oxlint-disable typescript/no-unnecessary-type-parameters -- they are there for callers to name

/**
 * The matchers as users call them. Each runner's types extend this. A type argument checks the
 * expected value, as in `toEqualOrDiff<Order>({ ... })`.
 */
export interface NearmatchMatchers<Result> {
  /**
   * Passes if a number, or every number in a structure, is within `epsilon` of the expected one.
   *
   * @example
   * expect(area).toBeWithinDelta(Math.PI, 1e-6);
   * expect(mesh).toBeWithinDelta(reference, { relative: 1e-6, absolute: 1e-12 });
   */
  toBeWithinDelta<Expected = unknown>(
    expected: Expected,
    epsilon?: Epsilon,
    options?: Options,
  ): Result;
  /**
   * Passes if strings are within an edit distance, and numbers within a percentage.
   *
   * Two whole numbers may always differ by 1 under a percentage, so 1 ≈ 2. Use `toBeApproxNumber`
   * for the percentage alone.
   *
   * @example
   * expect(ocrText).toBeApprox(transcript, '2%');
   */
  toBeApprox<Expected = unknown>(
    expected: Expected,
    tolerance?: Tolerance,
    options?: Options,
  ): Result;
  /**
   * `toBeApprox` by edit distance, even for numerals.
   *
   * @example
   * expect('1.001').toBeApproxString('1.901', 1);
   */
  toBeApproxString<Expected = unknown>(
    expected: Expected,
    tolerance?: Tolerance,
    options?: Options,
  ): Result;
  /**
   * `toBeApprox` by difference, with no leeway for whole numbers.
   *
   * @example
   * expect(100).toBeApproxNumber(104, '5%');
   */
  toBeApproxNumber<Expected = unknown>(
    expected: Expected,
    tolerance?: Tolerance,
    options?: Options,
  ): Result;
  /**
   * `toBeApprox` for whole numbers, after cutting fractions off.
   *
   * @example
   * expect(100.9).toBeApproxInteger(105.9, '5%');
   */
  toBeApproxInteger<Expected = unknown>(
    expected: Expected,
    tolerance?: Tolerance,
    options?: Options,
  ): Result;
  /**
   * Passes on strict structural equality, and otherwise shows a side-by-side diff.
   *
   * @example
   * expect(rows).toEqualOrDiff(expectedRows, { context: 5 });
   */
  toEqualOrDiff<Expected = unknown>(expected: Expected, options?: Options): Result;
  /**
   * `toEqualOrDiff`, with two strings shown as lines of text.
   *
   * @example
   * expect(page).toEqualOrDiffText('Dear reader,\n');
   */
  toEqualOrDiffText<Expected = unknown>(expected: Expected, options?: Options): Result;
  /**
   * `toEqualOrDiff`, with strings shown as quoted data.
   *
   * @example
   * expect(token).toEqualOrDiffData('a\tb');
   */
  toEqualOrDiffData<Expected = unknown>(expected: Expected, options?: Options): Result;
}
