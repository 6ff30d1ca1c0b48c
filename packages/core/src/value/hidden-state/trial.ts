// A trial runs an accessor on stand-ins, to learn what it would do to the user's object.

import {
  getPrototypeOf,
  isArray,
  isObject,
  isPrimitive,
  max,
  NativeMap,
  NativeSet,
} from '../../engine/intrinsics.ts';
import { isThrown, read } from '../../engine/read.ts';
import { classOfValue } from '../class-info.ts';
import { isMock, isNative } from '../functions.ts';
import type { WantsMore } from '../iterate.ts';
import type { Accessor } from '../shape.ts';
import type { Member } from './accessors.ts';
import { ask, ignoreRejection } from './ask.ts';
import { clonerOf } from './built-ins.ts';
import { type Interceptor, intercepting, type LookUp } from './intercept.ts';
import { replaceParts } from './replace-parts.ts';
import { factsOf } from './source-facts.ts';
import { StandIn, type Surroundings } from './stand-in.ts';

type Code = (...args: unknown[]) => unknown;

/**
 * Gives what takes the place of an accessor that exposes hidden state, since that cannot run on a
 * stand-in. The state is compared as that accessor's answer, so other accessors may build on it.
 */
export type Substitute = (object: object, key: string | symbol) => { value: unknown } | undefined;

export interface TrialOptions {
  readonly seesNonEnumerable?: boolean;
  /** Whether the objects in the subject's fields get stand-ins too. */
  readonly wrapsParts?: boolean;
  /** Whether a stand-in is found in its object's WeakMaps. Mocks then do nothing, so that the code goes on. */
  readonly seesTables?: boolean;
}

export const MOCK_REFUSAL = 'It needs a mock or a spy, and comparing never calls one';

/** Stand-ins lie near the top of an answer. Below that may be a large constant that it refers to. */
const DEEPEST_UNWRAPPED = 6;
/** In the message of any engine for reading a property of `undefined` or `null`. */
const NO_OBJECT = /\b(?:undefined|null)\b/;

export class Trial implements Surroundings, Interceptor {
  readonly seesNonEnumerable: boolean;
  wantedNonEnumerable = false;
  calledMock = false;
  /** Whether it called a function in a field, which may have state of its own. */
  calledField = false;
  /** Whether it looked for state that only the user's object has. */
  missedState = false;
  /** Whether it was given the answer of another accessor, in the place of running that. */
  usedSubstitute = false;
  /** Whether any code that ran may have handed `this` to a helper. */
  letThisEscape = false;
  /** How far it went along a chain of objects of the accessor's own class. */
  linksFollowed = 0;
  /** How many objects it reached, and items in collections. */
  itemsReached = 0;
  /** Under `seesTables`: what it found for the subject, by table. */
  readonly tableEntries: Map<unknown, unknown> = new NativeMap();

  /** The object whose accessor is on trial. */
  private subject: object | undefined;
  private wroteToSubject = false;
  private wroteToOther = false;
  private readonly wrapsParts: boolean;
  private readonly seesTables: boolean;
  private readonly substitute: Substitute | undefined;
  private readonly wrappers = new NativeMap<unknown, unknown>();
  private readonly originals = new NativeMap<unknown, StandIn | { original: unknown }>();
  private readonly cloneChecks: (() => boolean)[] = [];

  constructor(
    substitute?: Substitute,
    { seesNonEnumerable = true, wrapsParts = true, seesTables = false }: TrialOptions = {},
  ) {
    this.wrapsParts = wrapsParts;
    this.seesTables = seesTables;
    this.substitute = substitute;
    this.seesNonEnumerable = seesNonEnumerable;
  }

  /** Whether the same code would have changed the user's values. */
  get wrote(): boolean {
    return this.wroteToSubject || this.wroteToParts;
  }

  /** Whether it would have changed anything but the subject's own properties. */
  get wroteToParts(): boolean {
    return this.wroteToOther || !this.cloneChecks.every((isUnchanged) => isUnchanged());
  }

  noteWrite(target?: object): void {
    if (target !== undefined && target === this.subject) this.wroteToSubject = true;
    else this.wroteToOther = true;
  }

  onMiss(table: object, key: unknown, lookUp: LookUp): unknown {
    const original = isObject(key) && this.originals.has(key) ? this.unwrap(key) : undefined;
    const entry = original === undefined ? undefined : lookUp(original);
    if (entry === undefined) return undefined;
    this.missedState = true;
    if (!this.seesTables) return undefined;
    if (original === this.subject) this.tableEntries.set(table, entry.value);
    return this.wrap(entry.value);
  }

  noteNonEnumerable(): void {
    this.wantedNonEnumerable = true;
  }

  /** Runs an accessor on the stand-in for an object. The answer may hold stand-ins. */
  run(accessor: Accessor, object: object, wantsMore?: WantsMore): unknown {
    const { code } = accessor;
    this.subject = object;
    // It runs as it is, even if it is found in a field.
    if (!isMock(code)) this.wrappers.set(code, code);
    this.noteCode(code);
    const answer = intercepting(this, () => ask(accessor, this.wrap(object) as object, wantsMore));
    if (isThrown(answer)) this.noteThrown(answer.error);
    return answer;
  }

  private noteCode(code: object): void {
    const { looksUpThis, letsThisEscape } = factsOf(code);
    this.missedState ||= looksUpThis;
    this.letThisEscape ||= letsThisEscape;
  }

  /** To read a `#field` or an internal slot of a stand-in throws a TypeError. */
  private noteThrown(error: unknown): void {
    if (!isObject(error) || read(error, 'name') !== 'TypeError') return;
    const wouldThrowAnyway = !this.letThisEscape && NO_OBJECT.test(String(read(error, 'message')));
    if (!wouldThrowAnyway) this.missedState = true;
  }

  wrap(value: unknown, owner?: StandIn): unknown {
    if (isPrimitive(value) || this.originals.has(value)) return value;
    if (!this.wrapsParts && isObject(value) && value !== this.subject) return value;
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
      this.usedSubstitute = true;
      const answer = this.wrap(substitute.value, standIn);
      if (get) return answer;
      return (...args: unknown[]) => {
        // Given arguments, the real method may show more than it did without any.
        if (args.length > 0) this.missedState = true;
        return key === Symbol.iterator ? (answer as unknown[]).values() : answer;
      };
    }
    if (isArray(standIn.copy) && isNative(code)) return code;
    this.noteCode(code);
    if (get) return this.call(code as Code, standIn.proxy, []);
    return new Proxy(code as Code, { apply: (...call) => this.call(...call) });
  }

  private standInFor(original: object, owner: StandIn | undefined): object {
    const info = classOfValue(original);
    const cloned = clonerOf(original, info);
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
    if (this.subject && info === classOfValue(this.subject))
      this.linksFollowed = max(this.linksFollowed, standIn.linksFollowed);
    const count =
      info.layers.length > 0 && !isArray(original)
        ? undefined
        : read(original, 'length' in original ? 'length' : 'size');
    this.itemsReached += typeof count === 'number' ? count : 1;
    return standIn;
  }

  /** A function in a field may be bound to the user's object, and so lead out of the trial. */
  private guarded(code: Code): Code {
    const apply = (_: Code, receiver: unknown, args: unknown[]): unknown => {
      if (isMock(code)) return this.refuseMock();
      this.calledField = true;
      const { names, letsThisEscape } = factsOf(code);
      // One that is given arguments and has no `this`, such as a comparator, is safe to try.
      if (args.length === 0 || names.length > 0 || letsThisEscape) {
        this.missedState = true;
        throw new Error('A stand-in does not have the state of this function');
      }
      return this.call(code, receiver, args);
    };
    return new Proxy(code, { apply });
  }

  private call(code: Code, receiver: unknown, args: unknown[]): unknown {
    // An async function would go on after the trial, and fail where nobody catches it.
    if (factsOf(code).isAsync) {
      this.noteWrite();
      return new Promise(() => {});
    }
    try {
      return ignoreRejection(Reflect.apply(code, receiver, args));
    } catch (error) {
      // The accessor may catch it.
      this.noteThrown(error);
      throw error;
    }
  }

  refuseMock(): undefined {
    this.calledMock = true;
    if (this.seesTables) return undefined;
    throw new Error(MOCK_REFUSAL);
  }

  private refuseWrite(): never {
    this.noteWrite();
    throw new Error('It would use up an iterator');
  }
}
