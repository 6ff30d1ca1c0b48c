// What the quick check decides once for each class.

import {
  ITERATOR,
  isNotANumber,
  isPrimitive,
  OBJECT_PROTOTYPE,
  ownValues,
  sameValue,
  stringKeys,
} from '../../engine/intrinsics.ts';
import { Unreadable } from '../../engine/read.ts';
import { accessorsOf, ask } from '../../value/accessors.ts';
import { classOf } from '../../value/class-info.ts';
import { sameItems, sameNames } from '../../value/plain.ts';
import { publicCopy, setField } from '../../value/public-copy.ts';
import { areQuiet, noteWrites } from '../../value/quiet-classes.ts';
import { builtInReaderOf, hasPlainMark } from '../../value/readers/index.ts';
import type { Accessor, Key } from '../../value/shape.ts';
import { readerOf } from '../../value/user-readers.ts';
import type { Rules } from '../rules.ts';

type Fields = Readonly<Record<string, unknown>>;

type AnswerMatch = (a: unknown, b: unknown, field: Key) => boolean;

const ITEMS_ASKED = 64;

const plans = new WeakMap<object, ClassPlan>();
// A list mostly holds one class.
let latest: ClassPlan | undefined;

export function planFor(instance: object, prototype: object | null): ClassPlan {
  if (latest?.prototype === prototype) return latest;
  const key = prototype ?? OBJECT_PROTOTYPE;
  if (!plans.has(key)) plans.set(key, new ClassPlan(instance, key));
  return (latest = plans.get(key)!);
}

export class ClassPlan {
  readonly prototype: object;
  readonly kind: 'fields' | 'date' | 'other';
  private readonly accessors: readonly Accessor[];
  /** The only fields that the accessors can read, if that is known. */
  private readonly fieldsRead: readonly string[] | undefined;
  private keysChecked: readonly string[] | undefined;

  constructor(instance: object, prototype: object) {
    const info = classOf(prototype);
    const { builtIn, layers, isEngineMade } = info;
    this.prototype = prototype;
    this.accessors = accessorsOf(layers);
    // One getter may read another, as that is held to the same proof.
    const getters = this.accessors.filter(({ isGetter }) => isGetter).map(({ key }) => key);
    const reads = this.accessors.map((accessor) => accessor.reads);
    this.fieldsRead = reads.every((names) => names !== undefined)
      ? [...new Set(reads.flat())].filter((name) => !getters.includes(name))
      : undefined;
    const isOrdinary =
      builtIn === 'Object' && !isEngineMade && !(Symbol.asyncIterator in prototype);
    if (builtIn === 'Date' && layers.length === 0) this.kind = 'date';
    else
      this.kind =
        isOrdinary && (info.plain || !builtInReaderOf(instance, info)) ? 'fields' : 'other';
  }

  /** Whether the accessors read only primitives among the fields, which have been compared already. */
  onlyRestates(a: Fields, b: Fields, keys: readonly string[], areFlat: boolean): boolean {
    const { fieldsRead: names } = this;
    if (names === undefined || names.length === 0) return names !== undefined;
    if (this.keysChecked === undefined || !sameNames(keys, this.keysChecked)) {
      if (!names.every((name) => keys.includes(name))) return false;
      this.keysChecked = keys;
    }
    return areFlat || holdPrimitives(a, b, names);
  }

  /** Whether each accessor answers alike for both objects, or else restates their fields. */
  answersMatch(
    a: Fields,
    b: Fields,
    keys: readonly string[],
    areFlat: boolean,
    match: AnswerMatch,
  ): boolean {
    const { accessors } = this;
    if (!areQuiet(accessors)) return false;
    const fieldsOfA = ownValues(a);
    const fieldsOfB = ownValues(b);
    const keysOfB = stringKeys(b);
    let matches = true;
    for (let index = 0; matches && index < accessors.length; index++) {
      matches = answerMatches(accessors[index], a, b, areFlat, match);
    }
    if (sameItems(fieldsOfA, ownValues(a)) && sameItems(fieldsOfB, ownValues(b))) return matches;
    noteWrites(accessors, true);
    putBack(a, keys, fieldsOfA);
    putBack(b, keysOfB, fieldsOfB);
    return false;
  }
}

function answerMatches(
  accessor: Accessor,
  a: Fields,
  b: Fields,
  areFlat: boolean,
  match: AnswerMatch,
): boolean {
  const iterates = accessor.key === ITERATOR;
  // An iterator might empty a list that the object holds.
  if (iterates && !areFlat) return false;
  const x = ask(accessor, a, ITEMS_ASKED);
  const y = ask(accessor, b, ITEMS_ASKED);
  if (isPrimitive(x) && sameValue(x, y) && !isNotANumber(x)) return true;
  if (x instanceof Unreadable || (iterates && (x as unknown[]).length === ITEMS_ASKED))
    return false;
  return (
    match(x, y, accessor.field) || (areFlat && restates(accessor, a, x) && restates(accessor, b, y))
  );
}

function restates(accessor: Accessor, object: Fields, answer: unknown): boolean {
  return isPrimitive(answer) && answer === ask(accessor, publicCopy(object), ITEMS_ASKED);
}

function holdPrimitives(a: Fields, b: Fields, keys: readonly string[]): boolean {
  return keys.every((key) => isPrimitive(a[key]) && isPrimitive(b[key]));
}

function putBack(object: Fields, keys: readonly string[], values: readonly unknown[]): void {
  for (const key of stringKeys(object))
    if (!keys.includes(key)) Reflect.deleteProperty(object, key);
  keys.forEach(
    (key, index) => sameValue(object[key], values[index]) || setField(object, key, values[index]),
  );
}

/** Whether a matcher or a reader, rather than the content, decides. */
export function isClaimed(a: object, b: object, { readers }: Rules): boolean {
  return (
    (b as Fields).asymmetricMatch !== undefined ||
    hasPlainMark(a) ||
    hasPlainMark(b) ||
    (readers.length > 0 && (readerOf(a, readers) ?? readerOf(b, readers)) !== undefined)
  );
}
