import { isObject, NativeMap } from '../engine/intrinsics.ts';
import { HOLE, isUnreadable } from '../engine/read.ts';
import { parseTimestamp } from '../text/timestamp.ts';
import { Complex } from '../tolerance/complex.ts';
import { tellingSource } from '../value/functions.ts';
import type { Equality } from '../value/hidden-state/prober.ts';
import { askMatcher, type ForeignMatcher, ignoresContent, isMatcher } from '../value/matchers.ts';
import { isInstance } from '../value/plain.ts';
import type { Shape } from '../value/shape.ts';
import { ShapeReader } from '../value/shape-reader.ts';
import type { Comparison } from './comparison.ts';
import { counterparts } from './counterparts.ts';
import { typeAndValueMatch } from './type-and-value.ts';
import { leavesMatch, NO_OPERAND, operandOf } from './leaves.ts';
import { Memo } from './memo.ts';
import { openPlain } from './fast/plain-frames.ts';
import { QuickCheck } from './fast/quick-check.ts';
import type { Rules } from './rules.ts';
import { openParts } from './shape-frame.ts';
import { negated, negatedShape } from './variants/negation.ts';
import { instantOf, instantsMatch, parsedPair } from './variants/parsed-text.ts';
import { compareVariantsShallowly, openVariants } from './variants/symmetries.ts';
import { type Pending, walk } from './walk.ts';

/**
 * The one equality behind all three matcher families and their reports. It builds no text. Parts
 * that have other rules get a comparer of their own, from `under`.
 */
export class Comparer implements Comparison {
  readonly rules: Rules;
  readonly memo: Memo;
  readonly quickCheck: QuickCheck;
  private readonly first: Comparer;
  private relatives: Map<Rules, Comparer> | undefined;
  private ownReader: ShapeReader | undefined;

  constructor(rules: Rules, first?: Comparer, reader?: ShapeReader) {
    this.ownReader = reader;
    this.rules = rules;
    this.first = first ?? this;
    this.quickCheck = new QuickCheck(rules, this);
    this.memo = new Memo(first?.memo);
  }

  get reader(): ShapeReader {
    const { first, rules } = this;
    const readsAlike = first !== this && first.rules.ignoresTypes === rules.ignoresTypes;
    return (this.ownReader ??= readsAlike
      ? first.reader
      : new ShapeReader(rules, answerEquality(rules)));
  }

  under(rules: Rules): Comparer {
    if (rules === this.rules) return this;
    const { first } = this;
    const relatives = (first.relatives ??= new NativeMap([[first.rules, first]]));
    let relative = relatives.get(rules);
    if (relative === undefined) relatives.set(rules, (relative = new Comparer(rules, first)));
    return relative;
  }

  equal(received: unknown, expected: unknown): boolean {
    const pending = this.beginCompare(received, expected);
    return typeof pending === 'boolean' ? pending : walk(pending);
  }

  /** Starts on a pair, without descending. */
  beginCompare(received: unknown, expected: unknown): Pending {
    if (this.rules.parsesText) [received, expected] = parsedPair(this.rules, received, expected);
    return (
      this.compareShallow(received, expected) ??
      this.memo.recall(received as object, expected as object) ??
      (this.quickCheck.confirms(received, expected) || undefined) ??
      (this.rules.symmetries.length > 0
        ? openVariants(this, received as object, expected as object)
        : undefined) ??
      openPlain(this, received as object, expected as object) ??
      this.openShapes(received as object, expected as object)
    );
  }

  /** The verdict, unless the values are two objects or functions whose content must decide. */
  compareShallow(received: unknown, expected: unknown): boolean | undefined {
    const { rules } = this;
    if (rules.isIgnored || rules.runner?.builtIn?.accepts(received, expected)) return true;
    if (rules.parsesText) [received, expected] = parsedPair(rules, received, expected);
    if (rules.symmetries.length > 0) return compareVariantsShallowly(this, received, expected);
    if (isMatcher(expected) && received !== expected) return this.satisfies(received, expected);
    const tested = this.askTesters(received, expected);
    if (tested !== undefined) return tested;
    if (isObject(received) && isObject(expected)) {
      // An instance equals itself, whatever its getters do, unless it may hold a NaN that does not.
      const isItself =
        received === expected && rules.leaves?.nanEqual !== false && isInstance(received);
      return isItself && !rules.isNegated ? true : undefined;
    }
    if (typeof received === 'function' && typeof expected === 'function') {
      if (received === expected) return true;
      const source = rules.settings.functions === 'source' ? tellingSource(received) : undefined;
      return source !== undefined && source === tellingSource(expected) ? undefined : false;
    }
    if (!rules.settings.strict && isAbsent(received) && isAbsent(expected)) return true;
    const asDates = rules.parsesDates ? this.timestampAndDate(received, expected) : undefined;
    if (asDates !== undefined) return asDates;
    const a = this.operand(received);
    const b = this.operand(expected, rules.isNegated);
    // Only where classes are ignored may an object stand for a primitive.
    return (
      (rules.ignoresTypes || isObject(received) === isObject(expected)) && leavesMatch(rules, a, b)
    );
  }

  askTesters(received: unknown, expected: unknown): boolean | undefined {
    const test = this.rules.runner?.test;
    if (test === undefined || received === HOLE || expected === HOLE) return undefined;
    // A tester would be shown the expected object with the signs that it was written with.
    if (this.rules.isNegated && isObject(expected)) return undefined;
    return isUnreadable(received) || isUnreadable(expected) ? undefined : test(received, expected);
  }

  /** A value as the leaf rule takes it: an object that stands for a number becomes that number. */
  operand(value: unknown, isNegated: boolean = false): unknown {
    if (!isObject(value)) return typeof value === 'function' ? NO_OPERAND : value;
    if (!this.reader.hasReader(value)) return NO_OPERAND;
    const shape = this.reader.shapeOf(value);
    return operandOf(isNegated ? negatedShape(this.rules, shape) : shape);
  }

  /** Two values as the leaf rule takes them. Beside a complex number, `{ re, im }` is one too. */
  operands(received: unknown, expected: unknown): [received: unknown, expected: unknown] {
    const { rules } = this;
    const [a, b] = [this.operand(received), this.operand(expected, rules.isNegated)];
    if (rules.parsed(a) ?? rules.parsed(b)) return [NO_OPERAND, NO_OPERAND];
    if (!isObject(received) || !isObject(expected)) return [a, b];
    if (!(a instanceof Complex || b instanceof Complex)) return [a, b];
    const shapes = this.shapesOf(received, expected);
    return [operandOf(shapes[0]), operandOf(shapes[1])];
  }

  shapesOf(received: object, expected: object): [received: Shape, expected: Shape] {
    const { reader } = this;
    const { ignoresKey } = this.rules;
    return counterparts(
      this,
      reader.shapeOf(received, ignoresKey),
      reader.shapeOf(expected, ignoresKey),
    );
  }

  /** Whether two shapes agree in all but their parts. */
  sameTypeAndValue(received: Shape, expected: Shape): boolean {
    return typeAndValueMatch(this.rules, received, expected);
  }

  /** A matcher has no sign to change, so it is the received number that is negated for it. */
  private satisfies(received: unknown, matcher: ForeignMatcher): boolean {
    const { rules } = this;
    if (isUnreadable(received)) return false;
    const negates = rules.isNegated && !ignoresContent(matcher);
    const value = negates ? negated(rules, received) : received;
    if (negates && isObject(value)) return false;
    return askMatcher(
      matcher,
      value === HOLE ? undefined : value,
      rules.runner?.matcherTesters,
      (a, b) => this.under(this.rules.forMapKeys).equal(a, b),
    );
  }

  /** The verdict on a timestamp and a date of any class, whichever side each is on. */
  private timestampAndDate(a: unknown, b: unknown): boolean | undefined {
    const [text, date] = typeof a === 'string' ? [a, b] : [b, a];
    if (typeof text !== 'string' || !isObject(date) || !this.reader.hasReader(date))
      return undefined;
    const shape = this.reader.shapeOf(date);
    if (shape.kind !== 'date') return undefined;
    return instantsMatch(this.rules, parseTimestamp(text), instantOf(shape));
  }

  private openShapes(receivedObject: object, expectedObject: object): Pending {
    const a = this.reader.publicShapeOf(receivedObject, this.rules.ignoresKey);
    const b = this.reader.publicShapeOf(expectedObject, this.rules.ignoresKey);
    const [received, expected] = counterparts(this, a, b);
    if (!this.sameTypeAndValue(received, expected)) return false;
    const mayHideState = a.unasked.length + b.unasked.length > 0;
    const complete = mayHideState ? () => this.shapesOf(receivedObject, expectedObject) : undefined;
    return openParts(this, received, expected, complete);
  }
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === HOLE;
}

/** Exact equality, for two answers of one accessor. */
function answerEquality(rules: Rules): Equality {
  let comparer: Comparer | undefined;
  return (a, b) => {
    const exact = rules.forMapKeys;
    comparer ??= new Comparer(exact, undefined, new ShapeReader(exact));
    return comparer.equal(a, b);
  };
}
