import type { RunnerEquality } from '../compare/rules.ts';
import {
  approxExpectation,
  type Circumstances,
  deltaExpectation,
  type Expectation,
  equalExpectation,
} from './expectation.ts';

/** How one of the matchers reads its arguments. */
export interface Form {
  /** The name of the argument after `expected`, for the hint. */
  readonly second: string;
  expect(args: readonly unknown[], equality: RunnerEquality | undefined): Expectation;
}

const delta: Form = {
  second: 'epsilon',
  expect: (args, equality) => deltaExpectation(args[0], args[1], args[2], { equality }),
};
const approx = (fixed?: Circumstances['fixed']): Form => ({
  second: 'tolerance',
  expect: (args, equality) => approxExpectation(args[0], args[1], args[2], { fixed, equality }),
});
const equal = (fixed?: Circumstances['fixed']): Form => ({
  second: 'options',
  expect: (args, equality) => equalExpectation(args[0], args[1], { fixed, equality }),
});

/** The matchers by name. */
export const FORMS: ReadonlyMap<string, Form> = new Map([
  ['toBeWithinDelta', delta],
  ['toBeApprox', approx()],
  ['toBeApproxString', approx({ as: 'string' })],
  ['toBeApproxNumber', approx({ as: 'number' })],
  ['toBeApproxInteger', approx({ as: 'integer' })],
  ['toEqualOrDiff', equal()],
  ['toEqualOrDiffText', equal({ dataType: 'text' })],
  ['toEqualOrDiffData', equal({ dataType: 'data' })],
]);
