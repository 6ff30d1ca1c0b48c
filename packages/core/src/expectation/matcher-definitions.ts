import type { RunnerEquality } from '../compare/rules.ts';
import {
  approxExpectation,
  type CallContext,
  deltaExpectation,
  type Expectation,
  equalExpectation,
} from './expectation.ts';

/** How one of the matchers reads its arguments. */
export interface MatcherDefinition {
  /** The name of the argument after `expected`, for the hint. */
  readonly second: string;
  expect(args: readonly unknown[], equality: RunnerEquality | undefined): Expectation;
}

const delta: MatcherDefinition = {
  second: 'epsilon',
  expect: (args, equality) => deltaExpectation(args[0], args[1], args[2], { equality }),
};
const approx = (fixed?: CallContext['fixed']): MatcherDefinition => ({
  second: 'tolerance',
  expect: (args, equality) => approxExpectation(args[0], args[1], args[2], { fixed, equality }),
});
const equal = (fixed?: CallContext['fixed']): MatcherDefinition => ({
  second: 'options',
  expect: (args, equality) => equalExpectation(args[0], args[1], { fixed, equality }),
});

/** The matchers by name. */
export const MATCHERS: ReadonlyMap<string, MatcherDefinition> = new Map([
  ['toBeWithinDelta', delta],
  ['toBeApprox', approx()],
  ['toBeApproxString', approx({ as: 'string' })],
  ['toBeApproxNumber', approx({ as: 'number' })],
  ['toBeApproxInteger', approx({ as: 'integer' })],
  ['toEqualOrDiff', equal()],
  ['toEqualOrDiffText', equal({ dataType: 'text' })],
  ['toEqualOrDiffData', equal({ dataType: 'data' })],
]);
