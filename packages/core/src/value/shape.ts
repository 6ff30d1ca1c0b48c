import { readItem } from '../engine/read.ts';
import type { SourceFacts } from './hidden-state/source-facts.ts';

/**
 * - `atom`: stands for one exact primitive (a RegExp, a URL, a boxed value).
 * - `identifier`: the same, for a library's id, which a tolerant matcher takes as a whole value.
 * - `leaf`: stands for a primitive that gets the tolerance, as a reader's result or a 0-d tensor does.
 * - `decimal`, `complex`, `date`: one quantity. The value is a numeral, `[re, im]` or milliseconds.
 * - `duration`: a length of time in milliseconds. With months or years it has no fixed length: the
 *   value is NaN, and only its spelling counts.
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
  | 'duration'
  | 'decimal'
  | 'complex'
  | 'leaf'
  | 'identifier'
  | 'atom'
  | 'function'
  | 'opaque'
  | 'unreadable';

/** A field that a class offers through a method, such as `toJSON()`. There is one for each method. */
export class MethodKey {
  readonly call: string;
  /**
   * - `text`: its numerals are the object's numbers, and get the tolerance.
   * - `sequence`: its order is part of what it says, as in an iterator's `[key, value]`.
   * - `variables`: they keep their order, and none may be left out.
   */
  readonly holds: 'text' | 'sequence' | 'variables' | undefined;

  constructor(call: string, holds?: MethodKey['holds']) {
    this.call = call;
    this.holds = holds;
  }
}

export type Key = string | symbol | MethodKey;

/** A getter or method through which a class may expose state that is not in its public fields. */
export interface Accessor {
  readonly key: string | symbol;
  /** The key under which its answer becomes a field. */
  readonly field: Key;
  readonly isGetter: boolean;
  readonly code: object;
  readonly facts: SourceFacts;
  /** The prototype that has it, or the object itself. */
  readonly holder: object;
  /** The properties of `this` that it names, itself or through the getters and methods that it uses. */
  readonly names: readonly string[];
  /** The same with the names that follow them: `this.size.width` is `['size', 'width']`. */
  readonly paths: readonly (readonly string[])[];
  /** Whether the source proves that it can reach nothing but those. */
  readonly readsOnlyNames: boolean;
}

/** Says which keys are not to be read. */
export type KeyFilter = (key: Key) => boolean;

export type Side = 'received' | 'expected';

/** What a tensor or matrix has beyond the nested lists that it stands for. */
export interface Tensor {
  readonly dimensions: readonly number[];
  /** Such as `float32`. It counts where classes do. */
  readonly elementType: string | undefined;
  /** All its elements, row by row, in the pieces that they are stored in. */
  readonly runs?: () => readonly ArrayLike<unknown>[];
  /** For a matrix too large to list, whose fields are the rows in which it stores a cell. */
  readonly sparse?: Sparse;
}

/** By row, then by column. */
export type StoredCells = Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;

export interface Sparse {
  readonly cells: StoredCells;
  /** What every other cell holds. */
  readonly zero: unknown;
  /** The matrix as nested lists after all. */
  readonly listed: () => Shape;
}

/** Where a library's date is. Reports show its wall-clock time there. */
export interface Zone {
  /** `Asia/Tokyo`, or `UTC+09:00`. */
  readonly name: string;
  /** How many minutes its clocks are ahead of UTC at that instant. */
  readonly offset: number;
}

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
  /** The names of its class and that class's ancestors, which must agree where classes count. */
  lineage: string;
  /** The primitive that it stands for, or what an unreadable value threw. */
  value: unknown = undefined;
  /**
   * How `value` is shown, where it has a spelling of its own: `1/3`. It counts in exact equality.
   * For an opaque value: what is known of it, which is only shown.
   */
  spelling: string | undefined = undefined;
  /** For a date or a duration: what it has beyond the milliseconds in `value`. */
  nanoseconds = 0;
  /** For a date that is in neither UTC nor the machine's own zone. It is only shown. */
  zone: Zone | undefined = undefined;
  tensor: Tensor | undefined = undefined;
  /** Whether `unordered: true` leaves this list, and those in it, in order. */
  keepsOrder = false;
  /** A list's elements, a Set's members, a Map's values, or bytes. */
  items: ArrayLike<unknown> = NONE;
  /** A Map's keys, in the order of `items`. */
  itemKeys: readonly unknown[] = NONE;
  /** The name of the typed array that `items` is, if it is one. */
  storage: string | undefined = undefined;
  keys: readonly Key[] = NONE;
  fields: readonly unknown[] = NONE;
  /** The keys of fields that are names or codes, such as a status, and so get no tolerance. */
  exactKeys: readonly Key[] = NONE;
  /** The accessors of its class, whether or not they add a field. */
  accessors: readonly Accessor[] = NONE;
  /** Those that may expose hidden state, and have not been asked yet. */
  unasked: readonly Accessor[] = NONE;
  /** Those that were not run, since they are mocks or may call one. */
  mocked: readonly Accessor[] = NONE;
  /** Beside another shape: the keys of fields that are no difference, whatever they hold. */
  excusedKeys: readonly Key[] = NONE;

  constructor(kind: Kind, name: string, source: object) {
    this.kind = kind;
    this.name = name;
    this.lineage = name;
    this.source = source;
  }

  get size(): number {
    return this.items.length + this.keys.length;
  }

  /** Whether it is more than a single value, and so is worth opening to show a difference. */
  get isContainer(): boolean {
    return CONTAINERS.has(this.kind) || (this.keys.length > 0 && this.kind !== 'opaque');
  }

  /** Whether its items read best in hexadecimal. */
  get isBinary(): boolean {
    return this.storage === 'Uint8Array';
  }

  part(index: number): unknown {
    const { items } = this;
    return index < items.length ? readItem(items, index) : this.fields[index - items.length];
  }

  /** The field under a key; `undefined` if there is none. */
  field(key: Key): unknown {
    return this.fields[this.keys.indexOf(key)];
  }

  /** A copy, which may stand for another object under another name. */
  copy(name: string = this.name, source: object = this.source): Shape {
    return Object.assign(new Shape(this.kind, name, source), this, { name, source });
  }

  addField(key: Key, value: unknown): void {
    this.keys = [...this.keys, key];
    this.fields = [...this.fields, value];
  }
}

const CONTAINERS: ReadonlySet<Kind> = new Set(['object', 'error', 'list', 'set', 'map', 'bytes']);
