import { fieldsRead } from '../engine/fields-read.ts';
import {
  getOwnPropertyDescriptor,
  hasOwn,
  hasOwnEnumerable,
  ITERATOR,
} from '../engine/intrinsics.ts';
import { Unreadable } from '../engine/read.ts';
import { classOf } from './class-info.ts';
import { sourceOf } from './functions.ts';
import { take } from './iterate.ts';
import { type Accessor, MethodKey, NONE } from './shape.ts';

const METHODS: ReadonlyMap<PropertyKey, MethodKey> = new Map<PropertyKey, MethodKey>([
  [ITERATOR, new MethodKey('[Symbol.iterator]()', 'sequence')],
  ['toJSON', new MethodKey('toJSON()')],
  ['toString', new MethodKey('toString()', 'text')],
  ['valueOf', new MethodKey('valueOf()')],
]);
const METHOD_NAMES = [...METHODS.keys()] as (string | symbol)[];

// By the nearest prototype, then by how many are gone through: a reader asks only a subclass's.
const accessorsByPrototype = new WeakMap<object, (readonly Accessor[])[]>();

/** The accessors on a class's prototypes, nearest first, and the methods that `source` has as fields. */
export function accessorsOf(layers: readonly object[], source?: object): readonly Accessor[] {
  const inherited = layers.length === 0 ? NONE : inheritedAccessors(layers);
  if (source === undefined) return inherited;
  // On a plain object, a method is compared as a function, which says nothing of an iterator's items.
  const keys = layers.length === 0 ? [ITERATOR] : METHOD_NAMES;
  const own = keys.flatMap(
    (key) => (hasOwnEnumerable(source, key) && accessorAt(source, key)) || [],
  );
  if (own.length === 0) return inherited;
  return [...inherited.filter(({ key }) => !own.some((each) => each.key === key)), ...own];
}

function inheritedAccessors(layers: readonly object[]): readonly Accessor[] {
  const byLayerCount = accessorsByPrototype.get(layers[0]) ?? [];
  let accessors: readonly Accessor[] | undefined = byLayerCount[layers.length];
  if (accessors === undefined) {
    const keys = new Set(layers.flatMap((layer) => Reflect.ownKeys(layer)));
    keys.delete('constructor');
    if (classOf(layers[0]).builtIn === 'Error') keys.delete('stack');
    accessors = [...keys].flatMap(
      (key) => accessorAt(layers.find((layer) => hasOwn(layer, key))!, key) ?? [],
    );
    byLayerCount[layers.length] = accessors;
    accessorsByPrototype.set(layers[0], byLayerCount);
  }
  return accessors;
}

function accessorAt(holder: object, key: string | symbol): Accessor | undefined {
  const own: { get?: unknown; value?: unknown } = getOwnPropertyDescriptor(holder, key)!;
  const { get, value } = own;
  const code = get ?? value;
  const field = get ? typeof key === 'string' && key : METHODS.get(key);
  if (!field || typeof code !== 'function') return undefined;
  return {
    key,
    field,
    isGetter: get !== undefined,
    code: code as Accessor['code'],
    reads: fieldsRead(sourceOf(code)),
  };
}

/** What an accessor answers for `target`: an `Unreadable` if it throws, a list if it iterates. */
export function ask({ key, code, isGetter }: Accessor, target: object, mostItems: number): unknown {
  try {
    // An own property may stand in the way of the prototype's, as a filled cache does.
    const isShadowed = key !== ITERATOR && hasOwn(target, key);
    const member = isShadowed ? Reflect.get(target, key) : undefined;
    const answer =
      isShadowed && isGetter ? member : ((member ?? code) as Accessor['code']).call(target);
    return key === ITERATOR ? take(answer as Iterator<unknown>, mostItems) : answer;
  } catch (error) {
    return new Unreadable(error);
  }
}
