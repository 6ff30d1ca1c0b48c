import { readItem } from '../engine/read.ts';

/**
 * - `atom`: stands for one primitive (a RegExp, a URL, a boxed value).
 * - `bytes`: raw memory, which holds no numbers to be tolerant about.
 * - `opaque`: its content cannot be read at once, so it equals only itself.
 * - `unreadable`: it threw when read, so it equals nothing.
 */
export type Kind =
  | 'object'
  | 'error'
  | 'list'
  | 'set'
  | 'map'
  | 'bytes'
  | 'date'
  | 'decimal'
  | 'atom'
  | 'opaque'
  | 'unreadable';

/** A field that a class offers through a method, such as `toJSON()`. There is one for each method. */
export class MethodKey {
  readonly call: string;

  constructor(call: string) {
    this.call = call;
  }
}

export type Key = string | symbol | MethodKey;

export type Side = 'received' | 'expected';

export const NONE: readonly never[] = [];

/**
 * All that comparing and printing may know of an object. Its parts are numbered: first the items,
 * then the fields.
 */
export class Shape {
  readonly kind: Kind;
  readonly source: object;
  /** The class name; `Object` and `Array` for plain ones. */
  readonly name: string;
  /** The primitive that it stands for, or what an unreadable value threw. */
  value: unknown = undefined;
  /** A list's elements, a Set's members, a Map's values, or bytes. */
  items: ArrayLike<unknown> = NONE;
  /** A Map's keys, in the order of `items`. */
  itemKeys: readonly unknown[] = NONE;
  /** The name of the typed array that `items` is, if it is one. */
  storage: string | undefined = undefined;
  keys: readonly Key[] = NONE;
  fields: readonly unknown[] = NONE;

  constructor(kind: Kind, name: string, source: object) {
    this.kind = kind;
    this.name = name;
    this.source = source;
  }

  get size(): number {
    return this.items.length + this.keys.length;
  }

  /** Whether it is more than a single value, and so is worth opening to show a difference. */
  get isContainer(): boolean {
    return CONTAINERS.has(this.kind) || this.keys.length > 0;
  }

  /** Whether its items read best in hexadecimal. */
  get isBinary(): boolean {
    return this.storage === 'Uint8Array';
  }

  part(index: number): unknown {
    const { items } = this;
    return index < items.length ? readItem(items, index) : this.fields[index - items.length];
  }

  copy(): Shape {
    const copy = new Shape(this.kind, this.name, this.source);
    copy.value = this.value;
    copy.items = this.items;
    copy.itemKeys = this.itemKeys;
    copy.storage = this.storage;
    copy.keys = this.keys;
    copy.fields = this.fields;
    return copy;
  }

  addField(key: Key, value: unknown): void {
    this.keys = [...this.keys, key];
    this.fields = [...this.fields, value];
  }
}

const CONTAINERS: ReadonlySet<Kind> = new Set(['object', 'error', 'list', 'set', 'map', 'bytes']);

/** Whether ULPs between the items of two lists are float32 steps. */
export function holdsFloat32(received: Shape, expected: Shape): boolean {
  return received.storage === 'Float32Array' || expected.storage === 'Float32Array';
}
