// The runner's own matchers take no options, so advice names a Nearmatch matcher that does. That one
// compares by its own rules, and so it is tried again.

import { symmetriesByPath } from '../../../compare/path-options.ts';
import { GuessComparer } from '../../../diff/guess-comparer.ts';
import { type Location, rootLocation } from '../../../diff/location.ts';
import { isArray } from '../../../engine/intrinsics.ts';
import { deltaExpectation, equalExpectation } from '../../../expectation/expectation.ts';
import type { Options, Reader } from '../../../options/types.ts';
import { listed } from '../../../text/words.ts';
import { classOfValue } from '../../../value/class-info.ts';
import { inheritedAccessors } from '../../../value/hidden-state/accessors.ts';
import { currentAnswerLog } from '../../../value/hidden-state/answer-log.ts';
import type { BuiltInMatcher, ReportContext } from '../../context.ts';
import { literal } from './literal.ts';

/** @param options What the runner's matcher would pass with, if it took options. */
export function builtInAdvice(
  { comparer, received, expected }: ReportContext,
  { name, compares }: BuiltInMatcher,
  options: Options,
): string | undefined {
  if (compares !== 'arguments') {
    const wanted = comparer.rules.partial ? { ...options, partial: true } : options;
    const call = callThatPasses([rootLocation(comparer, received, expected)], wanted);
    if (compares === 'thrown') return call && `${name}(${asArgument(call)})`;
    return call && `${call.matcher}(expected, ${call.more})`;
  }

  // The two values are the arguments of a mock's call, and each that differs needs a matcher.
  const [given, wanted] = [received, expected] as unknown[][];
  const guess = new GuessComparer(comparer.rules);
  const indexes = [...wanted.keys()].filter((at) => !guess.equal(given[at], wanted[at]));
  const places = indexes.map((at) => rootLocation(comparer, given[at], wanted[at]));
  const call = callThatPasses(places, withinArgument(options));
  const which = listed(
    indexes.map((at) => `${at + 1}`),
    'and',
  );
  return call && `${asArgument(call)} as argument${indexes.length > 1 ? 's' : ''} ${which}`;
}

interface Call {
  readonly matcher: 'toBeWithinDelta' | 'toEqualOrDiff';
  /** What follows the expected value, as source code. */
  readonly more: string;
}

function asArgument({ matcher, more }: Call): string {
  return `${matcher === 'toBeWithinDelta' ? 'withinDelta' : `expect.${matcher}`}(expected, ${more})`;
}

function callThatPasses(places: readonly Location[], options: Options): Call | undefined {
  // This report may run no accessor, so the advice must not depend on what one would answer.
  let hasAccessors = false;
  const lookout: Reader = {
    test(value) {
      hasAccessors ||=
        inheritedAccessors(classOfValue(value).layers, currentAnswerLog()).length > 0;
    },
    read: (value) => value,
  };
  const { epsilon } = options;
  const areNumbers = epsilon && places.every(({ expected }) => typeof expected === 'number');
  const passes = (each: Options): boolean =>
    places.every(({ comparer, received, expected }) => {
      const { test, matcherTesters } = comparer.rules.runner!;
      const call = { equality: { test, matcherTesters } };
      const { rules } = areNumbers
        ? deltaExpectation(expected, epsilon, undefined, call)
        : equalExpectation(expected, { ...each, hiddenState: false, readers: [lookout] }, call);
      return new GuessComparer(rules).equal(received, expected);
    });
  const passing = [options, { ...options, strict: false }].find(passes);
  if (passing === undefined) return undefined;
  if (areNumbers) return { matcher: 'toBeWithinDelta', more: literal(epsilon) };
  const more = literal(hasAccessors ? { ...passing, hiddenState: false } : passing);
  return { matcher: 'toEqualOrDiff', more };
}

/** The same options, with paths that start at an argument and not at the list of them. */
function withinArgument(options: Options): Options {
  const { unordered, upTo } = options;
  const inside = (path: string): string => path.replace(/^\[[\d*]+\]/, '') || '$';
  if (isArray(unordered)) return { ...options, unordered: unordered.map(inside) };
  if (upTo === undefined) return options;
  const entries = Object.entries(symmetriesByPath(upTo));
  return { upTo: Object.fromEntries(entries.map(([path, names]) => [inside(path), names])) };
}
