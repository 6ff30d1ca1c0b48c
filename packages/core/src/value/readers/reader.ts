// What a built-in reader is, and the pieces from which the readers in this folder are made.

import { getPrototypeOf, hasOwn, max, ownValues, stringKeys } from '../../engine/intrinsics.ts';
import type { ClassInfo } from '../class-info.ts';
import { Shape } from '../shape.ts';

/** An object of which any property may be read. */
export type Marked = Readonly<Record<PropertyKey, unknown>>;

type KeyTest = (key: string | symbol, value: object) => boolean;

export interface BuiltInReader {
  /**
   * Whether it reads this class, which is asked once. It is not shown an instance, since that may be
   * a proxy which claims to have every property.
   */
  readsClass(info: ClassInfo, prototype: object | null): boolean;
  /** A further mark that an instance must have. */
  readonly test?: ((value: Marked) => boolean) | undefined;
  /**
   * Data that stands for the value, or its `Shape` where data cannot say it.
   *
   * @param ignoresTypes Whether classes are ignored, and with them such things as a date's zone.
   */
  read(value: never, info: ClassInfo, ignoresTypes: boolean): unknown;
  /** Whether the library itself sets this own key. If this is given, every other key is a field. */
  readonly isInternal?: KeyTest;
  /** The prototypes that a subclass adds, whose accessors may expose state of its own. */
  subclassLayers?(info: ClassInfo): readonly object[];
}

/** A library's class. It is known by the names of its members, which minifiers leave alone. */
interface LibraryClass {
  /** What to call the library's own class, if that has no name or a minified one. */
  readonly name?: string;
  /** Members that it has. The first is on the library's prototype, so all below that is a subclass. */
  readonly members: string;
  /** A further mark, where members are not enough. */
  readonly test?: (value: Marked) => boolean;
  /** The own keys that the library sets. Any other is a field, so a look-alike hides nothing. */
  readonly internals: string | KeyTest;
  readonly read: (value: never, name: string, ignoresTypes: boolean) => Shape;
}

export function libraryClass(library: LibraryClass): BuiltInReader {
  const { members, test, internals, read } = library;
  const subclassLayers = ({ layers }: ClassInfo): readonly object[] =>
    layersBelow(members.slice(0, members.indexOf(' ')), layers);
  const nameOf = (info: ClassInfo): string =>
    library.name === undefined || subclassLayers(info).some(isClass) ? info.name : library.name;
  return {
    readsClass: (_, prototype) => hasMembers(prototype, members),
    test,
    read: (value, info, ignoresTypes) => read(value, nameOf(info), ignoresTypes),
    isInternal: typeof internals === 'string' ? keysAmong(internals) : internals,
    subclassLayers,
  };
}

function isClass(layer: object): boolean {
  return hasOwn(layer, 'constructor');
}

/** Whether a class defines or inherits all these members. */
export function hasMembers(prototype: object | null, names: string): boolean {
  return words(names).every((name) => defines(prototype, name));
}

/** Like `in`, but a proxy whose `has` trap says yes to everything does not pass. */
export function defines(prototype: object | null, key: PropertyKey): boolean {
  return prototype !== null && (hasOwn(prototype, key) || defines(getPrototypeOf(prototype), key));
}

export function words(text: string): string[] {
  return text.split(/\s+/);
}

/** A test for the keys in a list. Write a symbol as it prints: `Symbol(id)`. */
export function keysAmong(names: string): (key: string | symbol) => boolean {
  let keys: ReadonlySet<string> | undefined;
  return (key) => (keys ??= new Set(words(names))).has(key.toString());
}

/** The prototypes that subclasses add. The library's own is the furthest that has this member. */
export function layersBelow(member: PropertyKey, layers: readonly object[]): readonly object[] {
  const library = layers.findLastIndex((layer) => hasOwn(layer, member));
  return layers.slice(0, max(library, 0));
}

/** Calls a method as the library wrote it, since a subclass may round or decorate its answer. */
export function callOriginal(value: object, method: string): unknown {
  let original: unknown;
  for (let layer = value; getPrototypeOf(layer) !== null; layer = getPrototypeOf(layer)) {
    if (hasOwn(layer, method)) original = (layer as Marked)[method];
  }
  return (original as () => unknown).call(value);
}

/** Gives a shape these fields. Those in `exactKeys` are names or codes, which get no tolerance. */
export function withData(shape: Shape, data: object, exactKeys?: readonly string[]): Shape {
  shape.keys = stringKeys(data);
  shape.fields = ownValues(data);
  if (exactKeys) shape.exactKeys = exactKeys;
  return shape;
}

/** An object that stands for these fields. */
export function record(
  name: string,
  source: object,
  data: object,
  exactKeys?: readonly string[],
): Shape {
  return withData(new Shape('object', name, source), data, exactKeys);
}

/** Gives a shape a field for each of these settings that is set, such as a locale. */
export function withSettings(shape: Shape, settings: Marked): Shape {
  const keys = stringKeys(settings).filter((key) => settings[key]);
  shape.keys = shape.exactKeys = keys;
  shape.fields = keys.map((key) => settings[key]);
  return shape;
}
