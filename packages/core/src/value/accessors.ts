import {
  getOwnPropertyDescriptor,
  hasOwn,
  hasOwnEnumerable,
  ITERATOR,
} from '../engine/intrinsics.ts';
import { Unreadable } from '../engine/read.ts';
import { take } from './iterate.ts';
import { type Accessor, MethodKey, NONE } from './shape.ts';

const METHODS: ReadonlyMap<PropertyKey, MethodKey> = new Map<PropertyKey, MethodKey>([
  [ITERATOR, new MethodKey('[Symbol.iterator]()')],
  ['toJSON', new MethodKey('toJSON()')],
  ['toString', new MethodKey('toString()')],
  ['valueOf', new MethodKey('valueOf()')],
]);

// By the nearest prototype, then by how many are gone through: a reader asks only a subclass's.
const accessorsByPrototype = new WeakMap<object, (readonly Accessor[])[]>();

/**
 * The accessors on a class's prototypes, nearest first. An object's own iterator is one too, as its
 * source would say nothing of its items.
 */
export function accessorsOf(layers: readonly object[], source?: object): readonly Accessor[] {
  const inherited = layers.length === 0 ? NONE : inheritedAccessors(layers);
  const own = source && hasOwnEnumerable(source, ITERATOR) && accessorAt(source, ITERATOR);
  return own ? [...inherited.filter(({ key }) => key !== ITERATOR), own] : inherited;
}

function inheritedAccessors(layers: readonly object[]): readonly Accessor[] {
  const byLayerCount = accessorsByPrototype.get(layers[0]) ?? [];
  let accessors: readonly Accessor[] | undefined = byLayerCount[layers.length];
  if (accessors === undefined) {
    const keys = new Set(layers.flatMap((layer) => Reflect.ownKeys(layer)));
    keys.delete('constructor');
    keys.delete('stack');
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
  return { key, field, isGetter: get !== undefined, code: code as Accessor['code'] };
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
