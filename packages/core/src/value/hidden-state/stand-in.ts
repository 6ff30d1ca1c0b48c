// A stand-in looks like a user's object, but has only its properties: no `#fields`, and no entry in
// any WeakMap. It reads from the object until it is first written to, and from then on from a copy.

import {
  allOwnKeys,
  createObject,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isArray,
  isView,
} from '../../engine/intrinsics.ts';
import { type ClassInfo, classOfValue } from '../class-info.ts';
import { isMock } from '../functions.ts';
import { isIndex } from '../plain.ts';
import { type Member, memberOf } from './accessors.ts';
import { callNative, copyOfContent, isWritingMethod, needsRealReceiver } from './built-ins.ts';

type Name = string | symbol;

interface OwnProperty {
  readonly enumerable?: boolean;
  readonly get?: object;
}

/** An error has these as if they were enumerable. */
const ERROR_FIELDS: readonly Name[] = ['name', 'message', 'stack', 'cause', 'errors'];

/** What a stand-in needs from the trial that it is part of. */
export interface Surroundings {
  /** A value that was found in `owner`, as the code on trial gets to see it. */
  wrap(value: unknown, owner: StandIn): unknown;
  /** The user's own value, given its stand-in. */
  unwrap(value: unknown): unknown;
  /** Reads a getter, method or constant of a class. */
  inherit(standIn: StandIn, key: Name, member: Member): unknown;
  readonly seesNonEnumerable: boolean;
  noteNonEnumerable(): void;
  noteWrite(target: object): void;
  /** Takes the place of a call to a mock or a spy. */
  refuseMock(): undefined;
}

/** The handler of the proxy that takes an object's place. */
export class StandIn implements ProxyHandler<object> {
  readonly original: object;
  readonly proxy: object;
  /** How many objects of this one's class were gone through in a row to reach it. */
  readonly linksFollowed: number;
  isWritten = false;
  /** The proxy's target. It is empty until the properties are copied into it. */
  readonly copy: object;
  private isCopied = false;
  /** What has the internal slots, for a Map, a typed array or the like. */
  content: object;
  private readonly info: ClassInfo;
  private readonly surroundings: Surroundings;

  constructor(original: object, surroundings: Surroundings, owner?: StandIn) {
    const prototype = getPrototypeOf(original);
    this.original = this.content = original;
    this.surroundings = surroundings;
    this.info = classOfValue(original);
    this.linksFollowed =
      owner?.info === this.info && !this.info.plain ? owner.linksFollowed + 1 : 0;
    this.copy = isArray(original) ? Object.setPrototypeOf([], prototype) : createObject(prototype);
    this.proxy = new Proxy(this.copy, this);
  }

  get(copy: object, key: Name): unknown {
    const { original, surroundings } = this;
    if (this.isElement(key)) return Reflect.get(this.content, key);
    const own = this.ownProperty(key);
    if (own === undefined) return this.inherited(key);
    if (own.get && isMock(own.get)) return surroundings.refuseMock();
    if (this.isCopied && !own.get) return Reflect.get(copy, key);
    // An enumerable getter is a field, which the comparison reads from the object in any case.
    const receiver = this.isPublic(key, own) ? original : this.proxy;
    return surroundings.wrap(Reflect.get(this.isCopied ? copy : original, key, receiver), this);
  }

  has(copy: object, key: Name): boolean {
    return this.ownProperty(key) !== undefined || key in copy;
  }

  ownKeys(): Name[] {
    return allOwnKeys(this.copied());
  }

  getOwnPropertyDescriptor(_: object, key: Name): PropertyDescriptor | undefined {
    return getOwnPropertyDescriptor(this.copied(), key);
  }

  set(_: object, key: Name, value: unknown, receiver: unknown): boolean {
    if (this.isElement(key)) return Reflect.set(this.writableContent(), key, value);
    return Reflect.set(this.copied(), key, value, receiver);
  }

  defineProperty(_: object, key: Name, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.written(), key, descriptor);
  }

  deleteProperty(_: object, key: Name): boolean {
    return Reflect.deleteProperty(this.written(), key);
  }

  preventExtensions(): boolean {
    return Reflect.preventExtensions(this.written());
  }

  setPrototypeOf(_: object, prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.written(), prototype);
  }

  private isElement(key: Name): boolean {
    return isView(this.original) && typeof key === 'string' && isIndex(key);
  }

  private isPublic(key: Name, { enumerable }: OwnProperty): boolean {
    const isErrorField = this.info.builtIn === 'Error' && ERROR_FIELDS.includes(key);
    return enumerable === true || isErrorField || this.isLength(key);
  }

  private ownProperty(key: Name): OwnProperty | undefined {
    const { surroundings } = this;
    const own = getOwnPropertyDescriptor(this.original, key);
    const isHidden = own !== undefined && !this.isPublic(key, own);
    if (isHidden) surroundings.noteNonEnumerable();
    if (this.isCopied) return getOwnPropertyDescriptor(this.copy, key);
    return isHidden && !surroundings.seesNonEnumerable ? undefined : own;
  }

  private inherited(key: Name): unknown {
    const member = memberOf(getPrototypeOf(this.copy), key);
    if (member === undefined) return this.unlisted(key);
    const { builtIn, layers, name } = this.info;
    const isNative =
      needsRealReceiver(builtIn) && (name === 'Buffer' || !layers.includes(member.holder));
    if (!isNative || key === 'constructor' || getPrototypeOf(member.holder) === null)
      return this.surroundings.inherit(this, key, member);

    const wrap = (value: unknown): unknown =>
      value === this.content ? this.proxy : this.surroundings.wrap(value, this);
    if (typeof member.value !== 'function') return wrap(Reflect.get(this.content, key));
    return (...args: unknown[]) => {
      const content = isWritingMethod(key) ? this.writableContent() : this.content;
      const given = args.map((each) => this.surroundings.unwrap(each));
      return callNative(content, builtIn, key, given, wrap);
    };
  }

  /** If the object is a proxy, it may answer for a property that it does not list. */
  private unlisted(key: Name): unknown {
    const { original, surroundings } = this;
    const value: unknown = key in original ? undefined : Reflect.get(original, key);
    if (value !== undefined) surroundings.noteNonEnumerable();
    return surroundings.seesNonEnumerable ? surroundings.wrap(value, this) : undefined;
  }

  private writableContent(): object {
    this.surroundings.noteWrite(this.original);
    if (this.content === this.original)
      this.content = copyOfContent(this.original, this.info.builtIn);
    return this.content;
  }

  private written(): object {
    this.isWritten = true;
    this.surroundings.noteWrite(this.original);
    return this.copied();
  }

  private copied(): object {
    const { original, copy, surroundings } = this;
    if (this.isCopied) return copy;
    this.isCopied = true;
    for (const key of allOwnKeys(original)) {
      const own = getOwnPropertyDescriptor(original, key)!;
      if (!this.isPublic(key, own) && !surroundings.seesNonEnumerable) continue;
      const value = own.get ? undefined : surroundings.wrap(Reflect.get(original, key), this);
      const descriptor = own.get ? own : { ...own, value, writable: true };
      Reflect.defineProperty(copy, key, { ...descriptor, configurable: !this.isLength(key) });
    }
    return copy;
  }

  private isLength(key: Name): boolean {
    return key === 'length' && isArray(this.copy);
  }
}
