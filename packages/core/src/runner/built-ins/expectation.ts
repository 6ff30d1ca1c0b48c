// Our equality and the runner's differ in many small ways, which also vary with its version. So that
// a report marks only what the runner minds, the runner is asked about all but plain data.

import type { RunnerEquality } from '../../compare/rules.ts';
import { hasOwn, ITERATOR, isArray, isObject } from '../../engine/intrinsics.ts';
import { HOLE, isUnreadable } from '../../engine/read.ts';
import { type Expectation, equalExpectation } from '../../expectation/expectation.ts';
import { settingsFor } from '../../options/configure.ts';
import type { Settings } from '../../options/types.ts';
import { classOfValue } from '../../value/class-info.ts';
import { isMatcher } from '../../value/matchers.ts';
import { isPlainArray, ownKeys } from '../../value/plain.ts';
import { builtInReaderOf } from '../../value/readers/index.ts';
import { equalityOf, type MatcherContext } from '../context.ts';
import { type Accepts, hasInheritedGetter, mindedFields } from './minded-fields.ts';
import type { BuiltIn } from './table.ts';

const COLLECTIONS = ['Map', 'Set', 'TypedArray', 'String'];
/** The runners compare each member of a Set with every other, and a typed array key by key. */
const LARGE_COLLECTION = 100;

type Equality = BuiltIn['equality'];

/** What one of the runner's matchers expects. Of the configured options, only the looks apply. */
export function builtInExpectation(
  expected: unknown,
  equality: Equality,
  context: MatcherContext,
  acceptsError: Accepts | undefined,
): Expectation {
  const fixed: Partial<Settings> = {
    // `toMatchObject` minds a missing key. The classes and holes that it ignores are let through below.
    strict: equality !== 'loose',
    partial: equality === 'subset',
    hiddenState: false,
    functions: 'identity',
    readers: [],
    ignoreText: [],
    parseText: [],
    numbersInText: false,
    sortKeys: settingsFor(undefined).sortKeys !== false,
  };
  const equals = runnersEquals(equality, context);
  const accepts: Accepts = (a, b) =>
    acceptsError && isError(a) && isError(b) ? acceptsError(a, b) : equals(a, b);
  const builtIn: RunnerEquality['builtIn'] = {
    accepts(a, b) {
      // The runner has had its say on the whole, and for a call it also counts the arguments.
      if (b === expected) return false;
      if (a !== HOLE && b !== HOLE) return isWorthAsking(a, b, equality) && accepts(a, b);
      return equality === 'subset' && (a === undefined || b === undefined);
    },
    mindedFields: (a, b) => mindedFields(a, b, accepts, equality === 'subset'),
  };
  return equalExpectation(expected, undefined, {
    fixed,
    equality: { ...equalityOf(context), builtIn },
  });
}

function isError(value: unknown): boolean {
  return isObject(value) && classOfValue(value).builtIn === 'Error';
}

/** On primitives, arrays and public fields the two equalities agree, and ours is much faster. */
function isWorthAsking(received: unknown, expected: unknown, equality: Equality): boolean {
  if (!isObject(received) && !isObject(expected)) return false;
  if (isUnreadable(received) || isUnreadable(expected)) return false;
  if (isMatcher(received) || isMatcher(expected)) return true;
  // An empty object is a subset of a primitive too.
  if (!isObject(received) || !isObject(expected)) return equality === 'subset';
  if (!isPlainArray(received) || !isPlainArray(expected))
    return !isItsFields(received) || !isItsFields(expected);
  // Some versions of Jest overlook `undefined` at the end of the longer list.
  const longer = received.length > expected.length ? received : expected;
  return received.length !== expected.length && longer.at(-1) === undefined;
}

function isItsFields(value: object): boolean {
  const info = classOfValue(value);
  if (info.builtIn !== 'Object' || builtInReaderOf(value, info)) return false;
  // We read an instance that shows nothing by what it hides.
  return info.plain !== undefined || ownKeys(value).length > 0;
}

/** The matcher's own equality. Where that would run an accessor or take long, it answers no instead. */
function runnersEquals(equality: Equality, context: MatcherContext): Accepts {
  const { equals, customTesters = [], utils } = context;
  const isStrict = equality === 'strict';
  const isSubset = equality === 'subset';
  const testers = [...customTesters, utils.iterableEquality];
  if (isSubset) testers.push(utils.subsetEquality);

  const guard = (received: unknown, expected: unknown): boolean | undefined => {
    if (!isObject(received) || !isObject(expected)) return undefined;
    if (received === expected) return true;
    // The verdict has used up two iterators, so nothing true can be said about them.
    if (isIterator(received) && isIterator(expected)) return true;
    const runsAccessor =
      (hasOwnWayToIterate(received) && hasOwnWayToIterate(expected)) ||
      (isSubset && ownKeys(expected).some((key) => hasInheritedGetter(received, key)));
    // The runners do not share the testers by which `toStrictEqual` minds classes and bytes.
    const isOursToJudge =
      isStrict && (received.constructor !== expected.constructor || 'byteLength' in expected);
    return runsAccessor || isOursToJudge || areLargeCollections(received, expected)
      ? false
      : undefined;
  };
  const guarded = testers.toSpliced(customTesters.length, 0, guard);
  // A matcher is given the testers, and would take the guard's no for a real one.
  return (received, expected) =>
    equals(received, expected, isMatcher(expected) ? testers : guarded, isStrict);
}

function areLargeCollections(received: object, expected: object): boolean {
  const { builtIn, lineage } = classOfValue(received);
  if (!COLLECTIONS.includes(builtIn) || lineage !== classOfValue(expected).lineage) return false;
  const { size, length } = received as Partial<Set<unknown> & Uint8Array>;
  return (size ?? length ?? 0) > LARGE_COLLECTION;
}

function isIterator(value: object): boolean {
  return ITERATOR in value && 'next' in value;
}

function hasOwnWayToIterate(value: object): boolean {
  if (!(ITERATOR in value) || isArray(value)) return false;
  const { builtIn, layers } = classOfValue(value);
  return !COLLECTIONS.includes(builtIn) || layers.some((layer) => hasOwn(layer, ITERATOR));
}
