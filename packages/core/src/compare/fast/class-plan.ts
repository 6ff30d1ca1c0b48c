// What the quick check decides once for each class.

import { hasOwn, isPrimitive, OBJECT_PROTOTYPE } from '../../engine/intrinsics.ts';
import { classOf } from '../../value/class-info.ts';
import { sourceOf } from '../../value/functions.ts';
import {
  inheritedAccessors,
  isCodeOrConstant,
  METHOD_NAMES,
  memberOf,
} from '../../value/hidden-state/accessors.ts';
import { type AnswerLog, currentAnswerLog } from '../../value/hidden-state/answer-log.ts';
import { isOneShot } from '../../value/hidden-state/one-shot.ts';
import { sameNames } from '../../value/plain.ts';
import { builtInReaderOf, hasPlainMark } from '../../value/readers/index.ts';
import { type Accessor, NONE } from '../../value/shape.ts';
import { readerOf } from '../../value/user-readers.ts';
import type { Rules } from '../rules.ts';

type Fields = Readonly<Record<string, unknown>>;

const PRIVATE_GETTER = /\bget\s*#/;

/** A built-in class has no accessors that count, so its plan never changes. Benchmark row: "24 small assertions". */
const builtInPlans = new WeakMap<object, ClassPlan>();

/** The plans of one assertion. A test may change a class before the next. */
export class ClassPlans {
  private readonly log = currentAnswerLog();
  private readonly hiddenState: boolean;
  // A list mostly holds one class.
  private latest: ClassPlan | undefined;

  constructor(hiddenState: boolean) {
    this.hiddenState = hiddenState;
  }

  for(instance: object, prototype: object | null): ClassPlan {
    if (this.latest?.prototype === prototype) return this.latest;
    const { log, hiddenState } = this;
    const key = prototype ?? OBJECT_PROTOTYPE;
    const makePlan = (): ClassPlan => new ClassPlan(instance, key, hiddenState ? log : undefined);
    if (classOf(key).layers.length > 0) return (this.latest = log.once(key, hiddenState, makePlan));
    if (!builtInPlans.has(key)) builtInPlans.set(key, makePlan());
    return (this.latest = builtInPlans.get(key)!);
  }
}

export class ClassPlan {
  readonly prototype: object;
  readonly kind: 'fields' | 'date' | 'other';
  /** The getters that only return a `#field`. Nobody can tell how often such a getter has run. */
  readonly privateGetters: readonly string[];
  readonly otherAccessors: readonly Accessor[];
  /** The only fields that the other accessors can read, if their source proves that. */
  private readonly fieldsRead: readonly string[] | undefined;
  /** The members of the class that a field of the same name would replace. */
  private readonly members: readonly (string | symbol)[];
  /** The keys that were looked at last, and whether they include all of `fieldsRead`. */
  private keysChecked: readonly string[] | undefined;
  private hasFieldsRead = false;

  /** Without a log, accessors do not count. */
  constructor(instance: object, prototype: object, log: AnswerLog | undefined) {
    const info = classOf(prototype);
    const { builtIn, layers, isEngineMade } = info;
    const accessors = log ? inheritedAccessors(layers, log) : NONE;
    const others = accessors.filter((accessor) => !isPrivateGetter(accessor));
    const names = [...new Set(others.flatMap((accessor) => accessor.names))];
    const isMember = (name: string): boolean => {
      const member = memberOf(prototype, name);
      return member !== undefined && isCodeOrConstant(member);
    };
    this.prototype = prototype;
    this.privateGetters = accessors.filter(isPrivateGetter).map(({ key }) => key as string);
    this.otherAccessors = others;
    const isProven = others.every(({ readsOnlyNames }) => readsOnlyNames);
    this.fieldsRead = isProven ? names.filter((name) => !isMember(name)) : undefined;
    this.members = [...names.filter(isMember), ...(layers.length > 0 ? METHOD_NAMES : NONE)];

    const isOrdinary =
      builtIn === 'Object' &&
      !isEngineMade &&
      (info.plain !== undefined || !(isOneShot(prototype) || builtInReaderOf(instance, info)));
    if (builtIn === 'Date' && layers.length === 0) this.kind = 'date';
    else this.kind = isOrdinary ? 'fields' : 'other';
  }

  /** Whether the plan holds for an instance with these keys: none of them replaces a member. */
  fits(instance: object, keys: readonly string[]): boolean {
    if (this.keysChecked !== undefined && sameNames(keys, this.keysChecked)) return true;
    if (this.members.some((name) => hasOwn(instance, name))) return false;
    this.keysChecked = keys;
    this.hasFieldsRead = this.fieldsRead?.every((name) => keys.includes(name)) ?? false;
    return true;
  }

  /** After `fits`: whether the other accessors read only primitive fields, and so need not be asked. */
  onlyRestates(a: Fields, b: Fields, areFlat: boolean): boolean {
    return (
      this.hasFieldsRead &&
      (areFlat || this.fieldsRead!.every((key) => isPrimitive(a[key]) && isPrimitive(b[key])))
    );
  }
}

function isPrivateGetter({ isGetter, facts, holder }: Accessor): boolean {
  if (!isGetter || !facts.onlyReturnsPrivateField) return false;
  // What looks like a `#field` may be a `get #field()`, which can do anything.
  const owner = memberOf(holder, 'constructor')?.value;
  return typeof owner === 'function' && !PRIVATE_GETTER.test(sourceOf(owner));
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
