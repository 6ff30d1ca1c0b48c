// The fastest path: small pieces of everyday data are confirmed by plain recursion, with no frames,
// shapes or memo. It never says that two values differ. Whatever it cannot confirm takes the general path.

import {
  allOwnKeys,
  getOwnPropertySymbols,
  getPrototypeOf,
  hasOwn,
  hasOwnEnumerable,
  isArray,
  isObject,
  isPrimitive,
  OBJECT_PROTOTYPE,
  ownValues,
  stringKeys,
  timeOfDate,
} from '../../engine/intrinsics.ts';
import { refuseAnyKey } from '../../engine/own-keys.ts';
import { isThrown, read } from '../../engine/read.ts';
import { type Instant, parseTimestamp } from '../../text/timestamp.ts';
import type { Margin } from '../../tolerance/leaf-rule.ts';
import { wasChanged } from '../../value/hidden-state/as-given.ts';
import { isPlainArray, isPlainObject, sameNames } from '../../value/plain.ts';
import type { ShapeReader } from '../../value/shape-reader.ts';
import { type ClassPlan, ClassPlans, isClaimed } from './class-plan.ts';
import type { Rules } from '../rules.ts';
import { instantsMatch } from '../variants/parsed-text.ts';
import { areNear } from './scan.ts';

type List = readonly unknown[];
type Fields = Readonly<Record<string, unknown>>;

/** Everyday data is shallower, and this bounds the recursion. */
const DEEPEST = 8;
/** A larger piece may be a shared one, which the memo must get to see. */
const MOST_PARTS = 512;
/** After so many failed attempts in a row, as on a long chain, only one in `RETRY_EVERY` is made. */
const PATIENCE = 32;
const RETRY_EVERY = 128;

export class QuickCheck {
  private readonly rules: Rules;
  /** The comparer, which makes its reader only when that is first needed. */
  private readonly owner: { readonly reader: ShapeReader };
  private readonly isOff: boolean;
  private partsLeft = 0;
  /** Whether the fields that were confirmed last were all primitives. */
  private wereFlat = false;
  private misses = 0;
  private plans: ClassPlans | undefined;

  constructor(rules: Rules, owner: { readonly reader: ShapeReader }) {
    this.owner = owner;
    this.rules = rules;
    this.isOff =
      !!(rules.runner?.test ?? rules.pickKeys) || rules.isNegated || !rules.settings.usesShortcuts;
  }

  /** Whether two values are certain to match. */
  confirms(received: unknown, expected: unknown): boolean {
    if (this.isOff || (this.misses >= PATIENCE && ++this.misses % RETRY_EVERY !== 0)) return false;
    this.partsLeft = MOST_PARTS;
    try {
      if (this.values(received, expected, this.rules, 0)) {
        this.misses = 0;
        return true;
      }
    } catch {
      // A getter or a proxy threw, which the general path reports.
    }
    this.misses++;
    return false;
  }

  /** The first index, from `from`, at which two lists of objects are not confirmed. */
  skipObjects(received: List, expected: List, from: number): number {
    const { rules } = this;
    if (this.isOff || this.misses > 0) return from;
    let index = from;
    try {
      for (; index < received.length; index++) {
        const a = received[index];
        this.partsLeft = MOST_PARTS;
        if (!isObject(a) || !this.values(a, expected[index], rules, 0)) break;
      }
    } catch {
      // As above.
    }
    return index;
  }

  private values(a: unknown, b: unknown, rules: Rules, depth: number): boolean {
    if (rules.isIgnored) return true;
    if (typeof a === 'number') return areNear(a, b, rules.margin.absolute, rules.margin.relative);
    if (isObject(a) && isObject(b)) return this.objects(a, b, rules, depth + 1);
    return a === b || (rules.parsesDates && this.timestamps(a, b, rules));
  }

  /** For two values that are not both objects. Benchmark row: "20,000 records with timestamps". */
  private timestamps(a: unknown, b: unknown, rules: Rules): boolean {
    return instantsMatch(rules, this.instantOf(a, rules), this.instantOf(b, rules));
  }

  private instantOf(value: unknown, rules: Rules): Instant | undefined {
    if (typeof value === 'string') return parseTimestamp(value);
    if (!isObject(value) || isClaimed(value, value, rules)) return undefined;
    if (this.planFor(value, getPrototypeOf(value)).kind !== 'date') return undefined;
    refuseAnyKey(value, value);
    return { milliseconds: timeOfDate(value), nanoseconds: 0 };
  }

  private planFor(value: object, prototype: object | null): ReturnType<ClassPlans['for']> {
    return (this.plans ??= new ClassPlans(this.rules.hiddenState)).for(value, prototype);
  }

  private objects(a: object, b: object, rules: Rules, depth: number): boolean {
    if (depth > DEEPEST || isClaimed(a, b, rules)) return false;
    if (isArray(a)) return isPlainArray(a) && isPlainArray(b) && this.lists(a, b, rules, depth);
    if (isArray(b)) return false;
    const prototype = getPrototypeOf(a);
    const isOneClass = prototype === getPrototypeOf(b);
    if (isOneClass && prototype === OBJECT_PROTOTYPE) {
      return this.fields(a as Fields, b as Fields, stringKeys(a), rules, depth);
    }
    const plan = this.planFor(a, prototype);
    if (plan.kind !== 'fields')
      return plan.kind === 'date' && isOneClass && datesMatch(a, b, rules);
    const acceptsClass =
      isOneClass || (isPlainObject(b) && (rules.ignoresTypes || rules.partial || isPlainObject(a)));
    const keys = stringKeys(a);
    // An instance without fields may have properties that are not enumerable.
    if (keys.length === 0 && allOwnKeys(a).length + allOwnKeys(b).length > 0) return false;
    if (!acceptsClass || !this.fields(a as Fields, b as Fields, keys, rules, depth)) return false;
    if (!plan.fits(a, keys)) return false;
    const onlyRestates = plan.onlyRestates(a as Fields, b as Fields, this.wereFlat);
    if (onlyRestates && plan.privateGetters.length === 0) return true;
    return (
      isOneClass &&
      this.privateFields(plan, a as Fields, b as Fields, rules, depth) &&
      (onlyRestates || this.hiddenState(plan, a, b, rules, depth))
    );
  }

  private privateFields(
    plan: ClassPlan,
    a: Fields,
    b: Fields,
    rules: Rules,
    depth: number,
  ): boolean {
    const { privateGetters } = plan;
    for (let index = 0; index < privateGetters.length; index++) {
      const key = privateGetters[index];
      // A spy on one instance's getter is a property of that instance.
      if (hasOwn(a, key) || hasOwn(b, key)) return false;
      if (!this.values(a[key], b[key], rules.forKey(key), depth)) return false;
    }
    return true;
  }

  private hiddenState(plan: ClassPlan, a: object, b: object, rules: Rules, depth: number): boolean {
    const { prober } = this.owner.reader;
    // Then the fields that were just confirmed are not those that the user gave.
    if (wasChanged(a, prober.log) || wasChanged(b, prober.log)) return false;
    return plan.otherAccessors.every((accessor) => {
      const forAnswer = rules.forKey(accessor.field);
      if (forAnswer.isIgnored) return true;
      const x = prober.exposedBy(accessor, a);
      const y = prober.exposedBy(accessor, b);
      if (x === undefined || y === undefined) return x === y;
      return !isThrown(x.value) && this.values(x.value, y.value, forAnswer, depth);
    });
  }

  private lists(a: List, b: List, rules: Rules, depth: number): boolean {
    const { length } = a;
    if (length !== b.length || (this.partsLeft -= length + 1) < 0 || rules.namesIndexes)
      return false;
    // A hole could make up for an extra key in this count, but no hole is confirmed below.
    if (
      !rules.ignoresTypes &&
      !(stringKeys(a).length === length && stringKeys(b).length === length && lackSymbols(a, b))
    ) {
      return false;
    }
    const itemRules = rules.forOther;
    let index = typeof read(a, 0) === 'number' ? skipFewNumbers(a, b, itemRules.margin) : 0;
    for (; index < length; index++) {
      const item = a[index];
      const other = b[index];
      if (item === undefined || other === undefined || !this.values(item, other, itemRules, depth))
        return false;
    }
    return true;
  }

  private fields(
    a: Fields,
    b: Fields,
    keys: readonly string[],
    rules: Rules,
    depth: number,
  ): boolean {
    if ((this.partsLeft -= keys.length + 1) < 0 || !lackSymbols(a, b)) return false;
    const sameKeys = sameNames(keys, stringKeys(b));
    if (rules.paths || !sameKeys) return this.byKey(a, b, keys, rules, depth, sameKeys);
    const values = ownValues(a);
    const others = ownValues(b);
    const { absolute, relative } = rules.margin;
    let areFlat = true;
    for (let index = 0; index < keys.length; index++) {
      const value = values[index];
      const other = others[index];
      if (typeof value === 'number') {
        if (!areNear(value, other, absolute, relative)) return false;
      } else if (isPrimitive(value)) {
        if (value !== other && !this.values(value, other, rules, depth)) return false;
      } else {
        if (!this.values(value, other, rules, depth)) return false;
        areFlat = false;
      }
    }
    this.wereFlat = areFlat;
    return true;
  }

  private byKey(
    a: Fields,
    b: Fields,
    keys: readonly string[],
    rules: Rules,
    depth: number,
    sameKeys: boolean,
  ): boolean {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const keyRules = rules.forKey(key);
      if (keyRules.isIgnored) continue;
      if (
        sameKeys || hasOwnEnumerable(b, key)
          ? !this.values(a[key], b[key], keyRules, depth)
          : !rules.partial
      ) {
        return false;
      }
    }
    this.wereFlat = false;
    return (
      sameKeys ||
      stringKeys(b).every((key) => hasOwnEnumerable(a, key) || rules.forKey(key).isIgnored)
    );
  }
}

function lackSymbols(a: object, b: object): boolean {
  return getOwnPropertySymbols(a).length === 0 && getOwnPropertySymbols(b).length === 0;
}

function datesMatch(a: object, b: object, { leaves }: Rules): boolean {
  refuseAnyKey(a, b);
  const interval = timeOfDate(a) - timeOfDate(b);
  return interval === 0 || (leaves?.matchesInterval(interval) ?? false);
}

/** A loop of its own, so that V8 keeps short lists of numbers unboxed too. */
function skipFewNumbers(a: List, b: List, { absolute, relative }: Margin): number {
  let index = 0;
  for (; index < a.length; index++) {
    const item = a[index];
    if (typeof item !== 'number' || !areNear(item, b[index], absolute, relative)) break;
  }
  return index;
}
