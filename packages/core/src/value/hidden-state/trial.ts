// A trial runs an accessor on stand-ins, to learn what it would do to the user's object.

import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isArray,
  isObject,
  isPrimitive,
  NativeMap,
  NativeSet,
  tagOf,
} from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import { classOfValue } from '../class-info.ts';
import { isMock, isNative } from '../functions.ts';
import { ownKeys } from '../plain.ts';
import type { Member } from './accessors.ts';
import { ignoreRejection } from './ask.ts';
import { CLONED } from './built-ins.ts';
import { factsOf } from './source-facts.ts';
import { StandIn, type Surroundings } from './stand-in.ts';

type Code = (...args: unknown[]) => unknown;

/**
 * Gives what takes the place of an accessor that exposes hidden state, since that cannot run on a
 * stand-in. The state is compared as that accessor's answer, so other accessors may build on it.
 */
export type Substitute = (object: object, key: string | symbol) => { value: unknown } | undefined;

/** Stand-ins lie near the top of an answer. Below that may be a large constant that it refers to. */
const DEEPEST_UNWRAPPED = 6;

export class Trial implements Surroundings {
  readonly seesNonEnumerable: boolean;
  wantedNonEnumerable = false;
  calledMock = false;
  /** Whether it called a function in a field, which may have state of its own. */
  calledField = false;
  /** Whether any code that ran looks an object up in a table, or hands it to a helper that might. */
  lookedUpThis = false;
  letThisEscape = false;
  /** The longest chain of objects of one class that it went along. */
  linksFollowed = 0;
  /** How many items the collections have that it reached. */
  itemsReached = 0;

  private hasNotedWrite = false;
  private readonly substitute: Substitute | undefined;
  private readonly wrappers = new NativeMap<unknown, unknown>();
  private readonly originals = new NativeMap<unknown, StandIn | { original: unknown }>();
  private readonly cloneChecks: (() => boolean)[] = [];

  constructor(substitute?: Substitute, seesNonEnumerable: boolean = true) {
    this.substitute = substitute;
    this.seesNonEnumerable = seesNonEnumerable;
  }

  /** Whether the same code would have changed the user's values. */
  get wrote(): boolean {
    return this.hasNotedWrite || !this.cloneChecks.every((isUnchanged) => isUnchanged());
  }

  noteWrite(): void {
    this.hasNotedWrite = true;
  }

  noteNonEnumerable(): void {
    this.wantedNonEnumerable = true;
  }

  /** Lets a function run as it is, even if it is found in a field. */
  admit(code: object): void {
    this.wrappers.set(code, code);
    this.noteCode(code);
  }

  private noteCode(code: object): void {
    const { looksUpThis, letsThisEscape } = factsOf(code);
    this.lookedUpThis ||= looksUpThis;
    this.letThisEscape ||= letsThisEscape;
  }

  wrap(value: unknown, owner?: StandIn): unknown {
    if (isPrimitive(value) || this.originals.has(value)) return value;
    let wrapper = this.wrappers.get(value);
    if (wrapper === undefined) {
      const made = isObject(value) ? this.standInFor(value, owner) : this.guarded(value as Code);
      wrapper = made instanceof StandIn ? made.proxy : made;
      this.wrappers.set(value, wrapper);
      this.originals.set(wrapper, made instanceof StandIn ? made : { original: value });
    }
    return wrapper;
  }

  unwrap(value: unknown): unknown {
    return this.originals.get(value)?.original ?? value;
  }

  /** An answer with the user's own objects back in the place of the stand-ins that were not written. */
  withoutStandIns(answer: unknown): unknown {
    const seen = new NativeSet<object>();
    const restore = (value: unknown, depth: number): unknown => {
      const known = this.originals.get(value);
      if (known && !(known instanceof StandIn)) return known.original;
      if (known && !known.isWritten) return known.content;
      const result = known?.copy ?? value;
      if (!isObject(result) || depth === DEEPEST_UNWRAPPED || seen.has(result)) return result;
      seen.add(result);
      replaceParts(result, (part) => restore(part, depth + 1));
      return result;
    };
    return restore(answer, 0);
  }

  inherit(standIn: StandIn, key: string | symbol, { get, value }: Member): unknown {
    const code = get ?? value;
    if (typeof code !== 'function') return this.wrap(value, standIn);
    if (key === 'constructor') return value;
    if (isMock(code)) return get ? this.refuseMock() : () => this.refuseMock();
    // Advancing a generator in a field would use it up.
    if (key === 'next' && isNative(code)) return () => this.refuseWrite();
    const substitute = this.substitute?.(standIn.original, key);
    if (substitute) {
      const wrapped = (): unknown => this.wrap(substitute.value, standIn);
      if (get) return wrapped();
      return key === Symbol.iterator ? () => (wrapped() as unknown[]).values() : wrapped;
    }
    if (isArray(standIn.copy) && isNative(code)) return code;
    this.noteCode(code);
    if (get) return this.call(code as Code, standIn.proxy, []);
    return new Proxy(code as Code, { apply: (...call) => this.call(...call) });
  }

  private standInFor(original: object, owner: StandIn | undefined): object {
    const { builtIn, layers } = classOfValue(original);
    const cloned = layers.length === 0 ? CLONED[builtIn] : undefined;
    if (cloned) {
      // The original may be of another realm, where `instanceof` must hold.
      const clone: object = Object.setPrototypeOf(
        cloned.clone(original as never),
        getPrototypeOf(original),
      );
      this.cloneChecks.push(() => cloned.isUnchanged(clone as never, original as never));
      return clone;
    }
    const standIn = new StandIn(original, this, owner);
    if (standIn.linksFollowed > this.linksFollowed) this.linksFollowed = standIn.linksFollowed;
    const count =
      layers.length > 0 && !isArray(original)
        ? 0
        : read(original, 'length' in original ? 'length' : 'size');
    if (typeof count === 'number') this.itemsReached += count;
    return standIn;
  }

  /** A function in a field may be bound to the user's object, and so lead out of the trial. */
  private guarded(code: Code): Code {
    const apply = (_: Code, receiver: unknown, args: unknown[]): unknown => {
      if (isMock(code)) this.refuseMock();
      this.calledField = true;
      const { names, letsThisEscape } = factsOf(code);
      // One that is given arguments and has no `this`, such as a comparator, is safe to try.
      if (args.length === 0 || names.length > 0 || letsThisEscape)
        throw new TypeError('A stand-in does not have the state of this function');
      return this.call(code, receiver, args);
    };
    return new Proxy(code, { apply });
  }

  /** An async function would go on after the trial, and fail where nobody catches it. */
  private call(code: Code, receiver: unknown, args: unknown[]): unknown {
    if (!factsOf(code).isAsync) return ignoreRejection(Reflect.apply(code, receiver, args));
    this.noteWrite();
    return new Promise(() => {});
  }

  private refuseMock(): never {
    this.calledMock = true;
    throw new Error('It needs a mock or a spy, and comparing never calls one');
  }

  private refuseWrite(): never {
    this.noteWrite();
    throw new Error('It would use up an iterator');
  }
}

/** Changes only a part for which `replace` gives another value. */
function replaceParts(container: object, replace: (part: unknown) => unknown): void {
  if (isArray(container) && container.every(isPrimitive)) return;
  const tag = tagOf(container);
  if (tag === 'Map' || tag === 'Set') {
    const collection = container as Map<unknown, unknown> | Set<unknown>;
    const entries = [...collection.entries()];
    const replaced = entries.map((entry) => entry.map(replace));
    if (replaced.every(([key, value], at) => key === entries[at][0] && value === entries[at][1]))
      return;
    collection.clear();
    for (const [key, value] of replaced) {
      if ('add' in collection) collection.add(key);
      else collection.set(key, value);
    }
  } else if (!ArrayBuffer.isView(container)) {
    for (const key of ownKeys(container)) {
      const part: unknown = getOwnPropertyDescriptor(container, key)?.value;
      const value = isPrimitive(part) ? part : replace(part);
      if (!isPrimitive(part) && value !== part) Reflect.defineProperty(container, key, { value });
    }
  }
}
