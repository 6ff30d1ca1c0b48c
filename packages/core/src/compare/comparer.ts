import { isNotANumber, isObject, sameValue } from '../engine/intrinsics.ts';
import { HOLE, isUnreadable } from '../engine/read.ts';
import { parseNumeric } from '../tolerance/numeric.ts';
import { tellingSource } from '../value/functions.ts';
import { askMatcher, isMatcher } from '../value/matchers.ts';
import { isInstance } from '../value/plain.ts';
import type { Shape } from '../value/shape.ts';
import { ShapeReader } from '../value/shape-reader.ts';
import type { Comparison } from './comparison.ts';
import { withRequestedFields } from './fields.ts';
import { Memo } from './memo.ts';
import { openPlain } from './plain-frames.ts';
import { type Rules, rulesForKeys } from './rules.ts';
import { ShapeFrame } from './shape-frame.ts';
import { type Pending, walk } from './walk.ts';

/** The one equality behind all three matcher families and their reports. It builds no text. */
export class Comparer implements Comparison {
  readonly rules: Rules;
  readonly reader: ShapeReader;
  readonly memo: Memo = new Memo();
  private keyComparer: Comparer | undefined;

  constructor(rules: Rules) {
    this.rules = rules;
    this.reader = new ShapeReader(rules);
  }

  /** The exact comparer that Map keys get. */
  get forKeys(): Comparer {
    if (this.keyComparer === undefined) {
      const rules = rulesForKeys(this.rules);
      this.keyComparer = rules === this.rules ? this : new Comparer(rules);
    }
    return this.keyComparer;
  }

  /** Raw bytes are not numbers, so they are compared exactly too. */
  forItemsOf(shape: Shape): Comparer {
    return shape.kind === 'bytes' ? this.forKeys : this;
  }

  equal(received: unknown, expected: unknown, float32: boolean = false): boolean {
    const pending = this.open(received, expected, float32);
    return typeof pending === 'boolean' ? pending : walk(pending);
  }

  /** Starts on a pair, without descending. */
  open(received: unknown, expected: unknown, float32: boolean = false): Pending {
    return (
      this.settle(received, expected, float32) ??
      this.memo.recall(received as object, expected as object) ??
      openPlain(this, received as object, expected as object) ??
      this.openShapes(received as object, expected as object)
    );
  }

  /** The verdict, unless the values are two objects whose content must decide. */
  settle(received: unknown, expected: unknown, float32: boolean = false): boolean | undefined {
    const { runner, leaves } = this.rules;
    if (isMatcher(expected) && received !== expected) {
      if (isUnreadable(received)) return false;
      return askMatcher(expected, received === HOLE ? undefined : received, runner?.matcherTesters);
    }
    const tested = this.askTesters(received, expected);
    if (tested !== undefined) return tested;
    if (!isObject(received) || !isObject(expected))
      return this.sameLeaves(received, expected, float32);
    // An instance equals itself, whatever its getters do, unless it may hold a NaN that does not.
    return received === expected && leaves?.nanEqual !== false && isInstance(received)
      ? true
      : undefined;
  }

  askTesters(received: unknown, expected: unknown): boolean | undefined {
    const test = this.rules.runner?.test;
    if (test === undefined || received === HOLE || expected === HOLE) return undefined;
    return isUnreadable(received) || isUnreadable(expected) ? undefined : test(received, expected);
  }

  /** A value as the leaf rule takes it: a decimal object becomes its number. */
  operand(value: unknown): unknown {
    if (!isObject(value)) return value;
    const shape = this.reader.shapeOf(value);
    if (shape.kind === 'decimal') return parseNumeric(shape.value as string);
    // The rule has no use for any other object, and must not touch one that throws.
    return undefined;
  }

  /** Whether two shapes agree in all but their parts. */
  sameHeads(received: Shape, expected: Shape): boolean {
    const { kind, value } = received;
    const { leaves, loose } = this.rules;
    if (kind !== expected.kind || kind === 'unreadable') return false;
    if (kind === 'opaque') return received.source === expected.source;
    const ignoresClass = loose && kind !== 'atom' && kind !== 'bytes';
    if (
      !ignoresClass &&
      (received.name !== expected.name || received.storage !== expected.storage)
    ) {
      return false;
    }
    if (leaves && kind === 'decimal') {
      return !!leaves.matches(this.operand(received.source), this.operand(expected.source), false);
    }
    if (leaves && kind === 'date' && !isNotANumber(value)) {
      return leaves.matchesInterval((value as number) - (expected.value as number));
    }
    return sameValue(value, expected.value);
  }

  /** The received shape as it is to be held against this expected one. */
  against(received: Shape, expected: Shape): Shape {
    return this.rules.partial ? withRequestedFields(received, expected) : received;
  }

  private openShapes(receivedObject: object, expectedObject: object): Pending {
    const expected = this.reader.shapeOf(expectedObject);
    const received = this.against(this.reader.shapeOf(receivedObject), expected);
    if (!this.sameHeads(received, expected)) return false;
    return received.size + expected.size === 0 || new ShapeFrame(this, received, expected);
  }

  private sameLeaves(received: unknown, expected: unknown, float32: boolean): boolean {
    const { leaves, loose, functions } = this.rules;
    if (leaves && (loose || typeof received === typeof expected)) {
      const near = leaves.matches(this.operand(received), this.operand(expected), float32);
      if (near !== undefined) return near;
    }
    if (sameValue(received, expected)) return true;
    if (typeof received !== 'function' || typeof expected !== 'function') return false;
    const source = functions === 'source' ? tellingSource(received) : undefined;
    return source !== undefined && source === tellingSource(expected);
  }
}
