// The rule for any class that has no reader. Each accessor is asked twice: about the object, and about
// a copy of its public fields. If the answers agree it adds nothing; if not, its answer is a field.
// So nothing depends on how the class is written or compiled.

import {
  allOwnKeys,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  ITERATOR,
  isObject,
  isPrimitive,
  NativeMap,
} from '../engine/intrinsics.ts';
import { isUnreadable, read, Unreadable } from '../engine/read.ts';
import { MAX_ITERATED_ITEMS } from '../limits.ts';
import { ask } from './accessors.ts';
import { type Answers, ITEMS_PROBED } from './answers.ts';
import { isPlainObject, ownKeys } from './plain.ts';
import { publicCopy, setField, strictlyPublicCopy } from './public-copy.ts';
import { areQuiet, noteWrites } from './quiet-classes.ts';
import type { Accessor, Key, KeyFilter, Shape } from './shape.ts';
import { withoutTrace } from './without-trace.ts';

const ENDLESS_AFTER = 1000;

type Answer = [accessor: Accessor, answer: unknown];

/** What asking an object's accessors came to. */
interface Probe {
  /** The answers that do not change by themselves. */
  readonly stable: Map<Accessor, unknown>;
  /** Those of them that say more than the public fields do. */
  readonly exposed: Answer[];
  /** Whether an accessor wrote to the object that it was asked about, or may have used it up. */
  isIntrusive: boolean;
}

/** Adds to a shape, as fields, what its class exposes of private fields and internal slots. */
export class HiddenState {
  private readonly answers: Answers;
  private readonly endless = new Set<Accessor>();

  constructor(answers: Answers) {
    this.answers = answers;
  }

  addTo(shape: Shape, accessors: readonly Accessor[], isSkipped?: KeyFilter): void {
    if (accessors.length === 0) return;
    const unshown = accessors.filter(
      (accessor) =>
        !shape.keys.includes(accessor.field) &&
        !isSkipped?.(accessor.field) &&
        !readsOnlyPrimitives(accessor, shape),
    );
    shape.accessors = accessors;
    if (unshown.length === 0) return;
    const work = (): [Probe, Answer[]] => {
      const probe = this.probe(shape, unshown);
      return [probe, this.worthShowing(shape, probe.exposed, isSkipped)];
    };
    const [{ isIntrusive }, shown] = withoutTrace(shape.source, work, {
      same: ([first], [second]) =>
        [...first.stable].every(([accessor, answer]) =>
          this.answers.agree(answer, second.stable.get(accessor)),
        ),
      isLight: areQuiet(accessors),
      onWrite: () => noteWrites(accessors, true),
    });
    noteWrites(accessors, isIntrusive);
    for (const [accessor, answer] of shown) this.answers.addTo(shape, accessor, answer);
  }

  private probe(shape: Shape, accessors: readonly Accessor[]): Probe {
    const { answers } = this;
    const { source } = shape;
    const copy = publicCopy(source);
    const strictCopy = strictlyPublicCopy(source);
    const keyCount = allOwnKeys(copy).length;
    const publicAnswers = accessors.map((accessor) => ask(accessor, copy, ITEMS_PROBED));
    shape.caches = filledCaches(source, copy);

    const probe: Probe = {
      stable: new NativeMap(),
      exposed: [],
      isIntrusive: allOwnKeys(copy).length !== keyCount,
    };
    accessors.forEach((accessor, index) => {
      const publicAnswer = publicAnswers[index];
      const copyRefused = publicAnswer instanceof Unreadable;
      // A cache that cannot be deleted again is not worth filling.
      const isPermanent = getOwnPropertyDescriptor(copy, accessor.key)?.configurable === false;
      if (isPermanent && !copyRefused && publicAnswer !== undefined) return;

      let answer = ask(accessor, source, copyRefused ? MAX_ITERATED_ITEMS + 1 : ITEMS_PROBED);
      if (!answers.agree(answer, publicAnswer) || this.needsFields(accessor, answer, strictCopy)) {
        if (accessor.key === ITERATOR) {
          probe.isIntrusive = true;
          const wasCut = !copyRefused && (answer as unknown[]).length === ITEMS_PROBED;
          if (wasCut) answer = ask(accessor, source, MAX_ITERATED_ITEMS + 1);
        } else if (!copyRefused && typeof answer === typeof publicAnswer) {
          // An answer that changes by itself, with the clock say, is not state.
          if (!answers.agree(answer, ask(accessor, source, 0))) return;
        }
        probe.exposed.push([accessor, answer]);
      }
      probe.stable.set(accessor, answer);
    });
    return probe;
  }

  private worthShowing(shape: Shape, exposed: Answer[], isSkipped?: KeyFilter): Answer[] {
    const { source, kind, size } = shape;
    const usable = exposed.filter(
      ([accessor, answer]) =>
        // Some classes have a `valueOf` only to forbid `<` and `+`.
        !(accessor.key === 'valueOf' && answer instanceof Unreadable) &&
        !this.isEndless(source, accessor, answer),
    );
    const showsNothingElse = usable.length === 0 && kind === 'object' && size === 0;
    if (showsNothingElse) return exposed;
    const shown = this.withoutRepeats(source, usable);
    return shown.filter(
      ([{ key }, answer]) => key !== 'toJSON' || !this.listsFields(answer, shape, shown, isSkipped),
    );
  }

  /** Whether an answer is just some of the fields and getters, under their own names. */
  private listsFields(
    answer: unknown,
    { keys, fields }: Shape,
    shown: Answer[],
    isSkipped?: KeyFilter,
  ): boolean {
    if (!isObject(answer) || isUnreadable(answer) || !isPlainObject(answer)) return false;
    const known = new NativeMap(keys.map((key, index) => [key, fields[index]]));
    for (const [{ field }, value] of shown) known.set(field, value);
    return ownKeys(answer).every(
      (key) =>
        isSkipped?.(key) ||
        (known.has(key) && this.answers.agree(known.get(key), read(answer, key))),
    );
  }

  /** Whether an answer depends on what a public field hides. */
  private needsFields(
    accessor: Accessor,
    answer: unknown,
    strictCopy: object | undefined,
  ): boolean {
    if (strictCopy === undefined || answer instanceof Unreadable) return false;
    const strictAnswer = ask(accessor, strictCopy, ITEMS_PROBED);
    // Inside an object, the stand-ins themselves would differ.
    return isObject(answer)
      ? strictAnswer instanceof Unreadable
      : !this.answers.agree(answer, strictAnswer);
  }

  /** Leaves out the accessors that only restate the other getters, as an `area` does `width`. */
  private withoutRepeats(source: object, exposed: Answer[]): Answer[] {
    if (exposed.length < 2) return exposed;
    const copy = publicCopy(source);
    const isReadable = ([{ isGetter }, answer]: Answer): boolean =>
      isGetter && !(answer instanceof Unreadable);
    for (const [{ key }, answer] of exposed.filter(isReadable)) setField(copy, key, answer, false);
    return exposed.filter((entry) => {
      const [accessor, answer] = entry;
      Reflect.deleteProperty(copy, accessor.key);
      if (this.answers.agree(answer, ask(accessor, copy, ITEMS_PROBED))) return false;
      if (isReadable(entry)) setField(copy, accessor.key, answer, false);
      return true;
    });
  }

  /** Whether a getter, like `negated`, makes a new instance of its class each time, for ever. */
  private isEndless(source: object, accessor: Accessor, answer: unknown): boolean {
    if (!accessor.isGetter || this.endless.has(accessor)) return accessor.isGetter;
    let current = answer;
    for (let step = 0; step < ENDLESS_AFTER; step++) {
      if (
        !isObject(current) ||
        isUnreadable(current) ||
        getPrototypeOf(current) !== getPrototypeOf(source)
      )
        return false;
      if (step === 0 && current === read(source, accessor.key)) return false;
      current = read(current, accessor.key);
    }
    this.endless.add(accessor);
    return true;
  }
}

/** The fields that are empty in an object, and that accessors have filled in its copy. */
function filledCaches(source: object, copy: object): ReadonlyMap<Key, unknown> | undefined {
  const valueAt = (object: object, key: string | symbol): unknown =>
    getOwnPropertyDescriptor(object, key)?.value ?? undefined;
  const filled = ownKeys(copy).filter(
    (key) => valueAt(copy, key) !== undefined && valueAt(source, key) === undefined,
  );
  return filled.length > 0
    ? new NativeMap(filled.map((key) => [key, valueAt(copy, key)]))
    : undefined;
}

/** Such an accessor would agree with the copy, and has no empty cache to fill, so it need not be asked. */
function readsOnlyPrimitives({ reads }: Accessor, { keys, fields }: Shape): boolean {
  const isFilled = (field: unknown): boolean =>
    field !== undefined && field !== null && isPrimitive(field);
  return reads?.every((name) => isFilled(fields[keys.indexOf(name)])) ?? false;
}
