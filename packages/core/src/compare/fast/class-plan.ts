// What the quick check decides once for each class.

import { hasOwn, isPrimitive, OBJECT_PROTOTYPE } from '../../engine/intrinsics.ts';
import { classOf } from '../../value/class-info.ts';
import { sourceOf } from '../../value/functions.ts';
import {
  type Accessor,
  inheritedAccessors,
  isCodeOrConstant,
  METHOD_NAMES,
  memberOf,
} from '../../value/hidden-state/accessors.ts';
import { type AnswerLog, currentAnswerLog } from '../../value/hidden-state/answer-log.ts';
import { isOneShot } from '../../value/hidden-state/one-shot.ts';
import { sameNames } from '../../value/plain.ts';
import { builtInReaderOf, hasPlainMark } from '../../value/readers/index.ts';
import { NONE } from '../../value/shape.ts';
import { readerOf } from '../../value/user-readers.ts';
import type { Rules } from '../rules.ts';

type Fields = Readonly<Record<string, unknown>>;

const PRIVATE_GETTER = /\bget\s*#/;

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
    return (this.latest = log.once(key, hiddenState, makePlan));
  }
}

class ClassPlan {
  readonly prototype: object;
  /** `fields` is for a class whose accessors, if any, are known from their source to do no harm. */
  readonly kind: 'fields' | 'date' | 'other';
  /** The getters that only return a `#field`. Nobody can tell how often such a getter has run. */
  readonly privateGetters: readonly string[];
  /** What the other accessors can read of an instance, and what of its class. */
  private readonly fieldsRead: readonly string[];
  private readonly membersRead: readonly (string | symbol)[];
  private keysChecked: readonly string[] | undefined;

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
    this.fieldsRead = names.filter((name) => !isMember(name));
    this.membersRead = [...names.filter(isMember), ...(layers.length > 0 ? METHOD_NAMES : NONE)];

    const hasOnlyFields =
      builtIn === 'Object' &&
      !isEngineMade &&
      others.every(({ readsOnlyNames }) => readsOnlyNames) &&
      (info.plain !== undefined || !(isOneShot(prototype) || builtInReaderOf(instance, info)));
    if (builtIn === 'Date' && layers.length === 0) this.kind = 'date';
    else this.kind = hasOnlyFields ? 'fields' : 'other';
  }

  /** Whether the other accessors read only primitives among the fields, which have been compared. */
  hidesNothingElse(a: Fields, b: Fields, keys: readonly string[], areFlat: boolean): boolean {
    const { fieldsRead, membersRead } = this;
    if (this.keysChecked === undefined || !sameNames(keys, this.keysChecked)) {
      if (!fieldsRead.every((name) => keys.includes(name))) return false;
      if (membersRead.some((name) => hasOwn(a, name))) return false;
      this.keysChecked = keys;
    }
    return areFlat || fieldsRead.every((key) => isPrimitive(a[key]) && isPrimitive(b[key]));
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
