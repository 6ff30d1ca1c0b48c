// What a passing assertion needs. Each part holds the one before it, so that the bundler makes one
// file of each.

export * from './configuring.ts';
export {
  approxExpectation,
  deltaExpectation,
  equalExpectation,
  isWrongKind,
  matchesThroughout,
} from '../expectation/expectation.ts';
export { MATCHERS } from '../expectation/matcher-definitions.ts';
export { asOneAssertion, laterInThisAssertion } from '../value/hidden-state/answer-log.ts';
