// Whether a whole value is of a kind that a matcher can take. Inside a structure, any kind will do.

import type { Comparer } from '../compare/comparer.ts';
import { isObject } from '../engine/intrinsics.ts';
import { isUnreadable, read } from '../engine/read.ts';
import { wrongType } from '../options/misuse.ts';
import { ApproxRule } from '../tolerance/approx-rule.ts';
import { classOfValue } from '../value/class-info.ts';
import { isOneShot } from '../value/hidden-state/one-shot.ts';
import { isMatcher } from '../value/matchers.ts';
import { isInstance } from '../value/plain.ts';

type Category = 'measured' | 'date' | 'duration' | 'structure' | 'other';

const STRUCTURE = 'an array, object, Map or Set';
const TIMESTAMP = 'an ISO 8601 date and time with Z or an offset';
const JSON_TEXT = 'a JSON object or array that repeats no key';

/** Reading one of these only to learn that it is a structure would take as long as comparing it. */
const COLLECTIONS: ReadonlySet<string> = new Set(['Object', 'Array', 'Map', 'Set']);

function categoryOf(value: unknown, comparer: Comparer): Category {
  value = comparer.rules.parsed(value) ?? value;
  const isCollection =
    isObject(value) && !isUnreadable(value) && COLLECTIONS.has(classOfValue(value).lineage);
  if (isCollection && comparer.rules.readers.length === 0) return 'structure';
  const operand = comparer.operand(value);
  if (measures(comparer, operand, operand)) return 'measured';
  if (!isObject(value)) return 'other';
  if (isOrdinaryInstance(value, comparer)) return 'structure';
  const shape = comparer.reader.publicShapeOf(value);
  if (shape.kind === 'date' || shape.kind === 'duration') return shape.kind;
  const isLibraryValue = shape.kind === 'identifier' || shape.kind === 'leaf';
  // What a reader makes of a value is for the report to say.
  const isUsers = shape.kind === 'unreadable' && comparer.rules.readers.length > 0;
  return shape.isContainer || isLibraryValue || isUsers ? 'structure' : 'other';
}

/** Reading one could run its accessors, and `withinDelta` checks its argument before any assertion. */
function isOrdinaryInstance(value: object, { reader }: Comparer): boolean {
  if (!isInstance(value) || reader.hasReader(value)) return false;
  try {
    return !classOfValue(value).isEngineMade && !isOneShot(value);
  } catch {
    // A proxy threw, which its shape will say.
    return false;
  }
}

function measures({ rules }: Comparer, received: unknown, expected: unknown): boolean {
  const areTexts =
    rules.numbersInText && typeof received === 'string' && typeof expected === 'string';
  return areTexts || rules.leaves!.measures(received, expected);
}

function measuredKinds({ rules: { leaves } }: Comparer): string {
  if (!(leaves instanceof ApproxRule)) return 'a number';
  return leaves.as === 'number' || leaves.as === 'integer'
    ? 'a number or a decimal numeral'
    : 'a string or a number';
}

export function checkExpected(expected: unknown, comparer: Comparer): void {
  if (isMatcher(expected) || categoryOf(expected, comparer) !== 'other') return;
  const text = comparer.rules.leaves instanceof ApproxRule ? '' : ', a string';
  throw wrongType(
    'expected',
    `${measuredKinds(comparer)}${text}, a Date, or ${STRUCTURE}`,
    expected,
  );
}

function isPromise(value: unknown): boolean {
  return isObject(value) && typeof read(value, 'then') === 'function';
}

/** For a failed comparison: what is wrong, if the received value could not have matched at all. */
export function wrongKind(
  received: unknown,
  expected: unknown,
  comparer: Comparer,
): string | undefined {
  if (isPromise(received) && !isPromise(expected)) {
    return 'The received value is a promise: await it, or use .resolves or .rejects.';
  }
  const wanted =
    comparer.rules.ignoresTypes && !isMatcher(expected)
      ? wantedKind(received, expected, comparer)
      : undefined;
  return wanted && `${wrongType('The received value', wanted, received).message}.`;
}

function wantedKind(received: unknown, expected: unknown, comparer: Comparer): string | undefined {
  // Two strings are of one kind, though only one of them may stand for a value.
  if (typeof received === 'string' && typeof expected === 'string' && comparer.rules.parsesText) {
    if (comparer.rules.parsed(received) ?? comparer.rules.parsed(expected)) return undefined;
  }
  const category = categoryOf(expected, comparer);
  if (category !== 'measured') {
    if (categoryOf(received, comparer) === category || isCounterpart(received, expected, comparer))
      return undefined;
    if (category === 'duration') return 'a duration';
    const { parsesDates, parsesJson } = comparer.rules;
    if (category === 'date') return parsesDates ? `a Date, or ${TIMESTAMP}` : 'a Date';
    return parsesJson ? `${STRUCTURE}, or ${JSON_TEXT}` : STRUCTURE;
  }
  const { leaves } = comparer.rules;
  if (measures(comparer, ...comparer.operands(received, expected))) return undefined;
  if (isCounterpart(received, expected, comparer)) return undefined;
  if (typeof expected === 'string' && !(leaves instanceof ApproxRule)) return 'a string';
  if (!(leaves instanceof ApproxRule) || leaves.as !== undefined) return measuredKinds(comparer);
  return typeof expected === 'string' ? 'a string' : 'a number or a decimal numeral';
}

/** As a complex number is of `{ re, im }`, or under `partial` a library's date of `{ year }`. */
function isCounterpart(received: unknown, expected: unknown, comparer: Comparer): boolean {
  if (!isObject(received) || !isObject(expected)) return false;
  const [a, b] = comparer.shapesOf(received, expected);
  return a.kind === b.kind || (a.kind === 'unreadable' && comparer.rules.readers.length > 0);
}
