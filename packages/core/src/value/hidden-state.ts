// The rule for any class that has no reader. Each accessor is asked twice: about the object, and about
// a copy of its public fields. If the answers agree it adds nothing; if not, its answer is a field.
// So nothing depends on how the class is written or compiled.

import {
  allOwnKeys,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  ITERATOR,
  isObject,
  NativeMap,
} from '../engine/intrinsics.ts';
import { isUnreadable, read, Unreadable } from '../engine/read.ts';
import { MAX_ITERATED_ITEMS } from '../limits.ts';
import { ask } from './accessors.ts';
import { type Answers, ITEMS_PROBED } from './answers.ts';
import { Checkpoint } from './checkpoint.ts';
import { ownKeys } from './plain.ts';
import { publicCopy, setField, strictlyPublicCopy } from './public-copy.ts';
import { areQuiet, noteWrites } from './quiet-classes.ts';
import type { Accessor, Key, KeyFilter, Shape } from './shape.ts';

const ENDLESS_AFTER = 1000;

/** Adds to a shape, as fields, what its class exposes of private fields and internal slots. */
export class HiddenState {
  private readonly answers: Answers;
  private readonly endless = new Set<Accessor>();

  constructor(answers: Answers) {
    this.answers = answers;
  }

  addTo(shape: Shape, accessors: readonly Accessor[], isSkipped?: KeyFilter): void {
    if (accessors.length === 0) return;
    const { source } = shape;
    const checkpoint = new Checkpoint(source, areQuiet(accessors) ? 1 : undefined);
    const unshown = accessors.filter(
      ({ field }) => !shape.keys.includes(field) && !isSkipped?.(field),
    );
    const exposed = this.exposedBy(shape, unshown, checkpoint, accessors);
    const isLastResort = ([accessor, answer]: [Accessor, unknown]): boolean =>
      // Some classes have a `valueOf` only to forbid `<` and `+`.
      (accessor.key === 'valueOf' && answer instanceof Unreadable) ||
      this.isEndless(source, accessor, answer);
    const usable = [...exposed].filter((entry) => !isLastResort(entry));
    const showsNothing = usable.length === 0 && shape.kind === 'object' && shape.size === 0;
    const shown = showsNothing ? [...exposed] : this.withoutRepeats(source, usable);
    noteWrites(accessors, checkpoint.restore());
    for (const [accessor, answer] of shown) this.answers.addTo(shape, accessor, answer);
    shape.accessors = accessors;
  }

  private exposedBy(
    shape: Shape,
    accessors: readonly Accessor[],
    checkpoint: Checkpoint,
    ofClass: readonly Accessor[],
  ): Map<Accessor, unknown> {
    const { source, fields } = shape;
    const copy = publicCopy(source);
    const copyBefore = new Checkpoint(copy, 0);
    const strictCopy = strictlyPublicCopy(source, fields);
    const ofCopy = accessors.map((accessor) => ask(accessor, copy, ITEMS_PROBED));
    const permanent = allOwnKeys(copy).filter(
      (key) => !getOwnPropertyDescriptor(copy, key)!.configurable,
    );
    shape.caches = filledCaches(source, copy);
    if ([checkpoint.restore(), copyBefore.restore()].includes(true)) noteWrites(ofClass, true);

    const exposed = new NativeMap<Accessor, unknown>();
    accessors.forEach((accessor, index) => {
      const publicAnswer = ofCopy[index];
      const needsMore = publicAnswer instanceof Unreadable;
      // A cache that cannot be deleted again is not worth filling.
      if (permanent.includes(accessor.key) && !needsMore && publicAnswer !== undefined) return;
      const answer = ask(accessor, source, needsMore ? MAX_ITERATED_ITEMS + 1 : ITEMS_PROBED);
      if (
        this.answers.agree(answer, publicAnswer) &&
        !this.needsFields(accessor, answer, strictCopy)
      )
        return;
      const iterates = accessor.key === ITERATOR;
      // It may be using up a hidden generator.
      if (iterates) noteWrites(ofClass, true);
      if (needsMore) return void exposed.set(accessor, answer);
      // An answer that changes by itself, with the clock say, is not state.
      const mayBeNoise = !iterates && typeof answer === typeof publicAnswer;
      if (mayBeNoise && !this.answers.agree(answer, ask(accessor, source, 0))) return;
      const wasCut = iterates && (answer as unknown[]).length === ITEMS_PROBED;
      exposed.set(accessor, wasCut ? ask(accessor, source, MAX_ITERATED_ITEMS + 1) : answer);
    });
    return exposed;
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
  private withoutRepeats(source: object, exposed: [Accessor, unknown][]): [Accessor, unknown][] {
    if (exposed.length < 2) return exposed;
    const copy = publicCopy(source);
    const isReadable = ([{ isGetter }, answer]: [Accessor, unknown]): boolean =>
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
