// Lists a class's accessors: its getters, its iterator, and its `toJSON`, `toString` and `valueOf`.

import {
  allOwnKeys,
  createObject,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  hasOwn,
  hasOwnEnumerable,
  ITERATOR,
  isArray,
  isObject,
  isPrimitive,
  NativeSet,
} from '../../engine/intrinsics.ts';
import { isUnreadable, read } from '../../engine/read.ts';
import { classOf } from '../class-info.ts';
import { type Accessor, MethodKey, NONE } from '../shape.ts';
import type { AnswerLog } from './answer-log.ts';
import { factsOf } from './source-facts.ts';

/** A property's descriptor, with the object that has it. */
export interface Member {
  readonly holder: object;
  readonly get?: object;
  readonly value?: unknown;
}

const METHODS: ReadonlyMap<string | symbol, MethodKey> = new Map<string | symbol, MethodKey>([
  [ITERATOR, new MethodKey('[Symbol.iterator]()', 'sequence')],
  ['toJSON', new MethodKey('toJSON()')],
  ['toString', new MethodKey('toString()', 'text')],
  ['valueOf', new MethodKey('valueOf()')],
]);
export const METHOD_NAMES: readonly (string | symbol)[] = [...METHODS.keys()];

/** Finds a property on an object or its prototypes, without running it. */
export function memberOf(start: object | null, key: PropertyKey): Member | undefined {
  for (let holder = start; holder !== null; holder = getPrototypeOf(holder)) {
    const descriptor: Omit<Member, 'holder'> | undefined = getOwnPropertyDescriptor(holder, key);
    if (descriptor) return { holder, get: descriptor.get, value: descriptor.value };
  }
  return undefined;
}

/**
 * The accessors on a class's prototypes, nearest first. They are listed anew for each assertion,
 * since a test may replace one.
 */
export function inheritedAccessors(layers: readonly object[], log: AnswerLog): readonly Accessor[] {
  if (layers.length === 0) return NONE;
  // A reader asks only about the layers that a subclass adds, so the count is part of the question.
  return log.once(layers[0], layers.length, () => {
    const keys = new NativeSet<string | symbol>();
    for (const layer of layers) {
      for (const key of allOwnKeys(layer))
        if (METHODS.has(key) || getOwnPropertyDescriptor(layer, key)!.get) keys.add(key);
    }
    if (classOf(layers[0]).builtIn === 'Error') keys.delete('stack');
    const accessors = [...keys].flatMap((key) => accessorAt(layers[0], key) ?? NONE);
    return accessors.filter((accessor) => !bindsMethod(accessor));
  });
}

/** The same, with the methods that the object has as fields in the place of its class's. */
export function accessorsOf(
  source: object,
  layers: readonly object[],
  log: AnswerLog,
): readonly Accessor[] {
  const inherited = inheritedAccessors(layers, log);
  // On a plain object, a method is compared as a function, which says nothing of an iterator's items.
  const keys = (layers.length === 0 ? [ITERATOR] : METHOD_NAMES).filter((key) =>
    hasOwnEnumerable(source, key),
  );
  if (keys.length === 0) return inherited;
  const own = keys.flatMap((key) => accessorAt(source, key) ?? NONE);
  return [...inherited.filter(({ key }) => !keys.includes(key)), ...own];
}

/** The accessor that `start` has or inherits under a key, if that is one. */
export function accessorAt(start: object, key: string | symbol): Accessor | undefined {
  const { holder = start, get, value } = memberOf(start, key) ?? {};
  const code = get ?? value;
  const field = get ? typeof key === 'string' && key : METHODS.get(key);
  if (!field || typeof code !== 'function') return undefined;
  const isGetter = get !== undefined;
  return { key, field, isGetter, code, holder, facts: factsOf(code), ...reachOf(code, start) };
}

/** What a function reads of `this`, itself and through the getters and methods that it uses. */
function reachOf(
  code: object,
  start: object,
): Pick<Accessor, 'names' | 'paths' | 'readsOnlyNames'> {
  const names = new NativeSet<string>();
  const reached = new NativeSet([code]);
  const paths: (readonly string[])[] = [];
  let readsOnlyNames = true;
  for (const each of reached) {
    const facts = factsOf(each);
    if (facts.letsThisEscape) readsOnlyNames = false;
    paths.push(...facts.paths);
    for (const name of facts.names) {
      names.add(name);
      const { get, value } = memberOf(start, name) ?? {};
      const used = get ?? value;
      if (typeof used === 'function' && name !== 'constructor') reached.add(used);
    }
  }
  return { names: [...names], paths, readsOnlyNames };
}

/** Whether a getter only hands out a method that is bound to the object. */
export function bindsMethod({ isGetter, facts, holder, key }: Accessor): boolean {
  return isGetter && facts.bindsThis && typeof read(createObject(holder), key) === 'function';
}

/** Whether the source proves that an accessor reads only public fields that are primitive or absent. */
export function readsOnlyPrimitives({ paths, readsOnlyNames }: Accessor, object: object): boolean {
  return readsOnlyNames && paths.every((path) => hidesNothing(object, path));
}

function hidesNothing(object: object, path: readonly string[]): boolean {
  const [name] = path;
  if (hasOwn(object, name)) return leadsToPrimitive(object, path);
  const inherited = memberOf(getPrototypeOf(object), name);
  // A proxy may answer for a property that it does not list.
  return inherited ? isCodeOrConstant(inherited) : read(object, name) === undefined;
}

/** Whether a path comes to a primitive through public fields alone. */
function leadsToPrimitive(object: object, path: readonly string[]): boolean {
  let value: unknown = object;
  for (const name of path) {
    if (!isObject(value) || isUnreadable(value)) break;
    if (!hasOwnEnumerable(value, name) && !(name === 'length' && isArray(value))) return false;
    value = read(value, name);
  }
  return isPrimitive(value);
}

/** Whether a class's member holds no state. What a getter or method reads is among its caller's `paths`. */
export function isCodeOrConstant({ value }: Member): boolean {
  return typeof value === 'function' || isPrimitive(value);
}
