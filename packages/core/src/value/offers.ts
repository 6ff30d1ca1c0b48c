import { ITERATOR } from '../intrinsics.ts';
import { type ClassInfo, constructorOf } from './class-info.ts';
import { isNative, sourceOf } from './functions.ts';

/** A getter or method through which a class may show state that is not in its public fields. */
export interface Offer {
  readonly key: string | symbol;
  readonly isGetter: boolean;
  /** The names that it reads from `this`, if its source shows that it does nothing else. */
  readonly reads: readonly string[] | undefined;
}

const METHODS: ReadonlySet<PropertyKey> = new Set([ITERATOR, 'toJSON', 'toString', 'valueOf']);
const USE_OF_THIS = /\bthis\b(?:\.([\w$]+)\s*(\(|(?:\?\?|\|\|)?=(?!=))?)?/g;
/** A `#name`, or the WeakMap that a compiler or a careful author uses in its place. */
const PRIVATE_STATE = /\.#|(?:\.[gs]et|private\w*)\)?\(\s*this\s*[,)]|this\[/i;

const offersByClass = new WeakMap<ClassInfo, readonly Offer[]>();

export function offersOf(info: ClassInfo): readonly Offer[] {
  let offers = offersByClass.get(info);
  if (offers === undefined) offersByClass.set(info, (offers = findOffers(info.layers)));
  return offers;
}

function findOffers(layers: readonly object[]): Offer[] {
  const hasPrivateState = layers
    .map(constructorOf)
    .some((constructor) => constructor !== undefined && PRIVATE_STATE.test(sourceOf(constructor)));
  const offers: Offer[] = [];
  const overridden = new Set<PropertyKey>(['constructor', 'stack', Symbol.toStringTag]);
  for (const layer of layers) {
    for (const key of Reflect.ownKeys(layer)) {
      if (overridden.has(key)) continue;
      overridden.add(key);
      const member: { get?: unknown; value?: unknown } = Object.getOwnPropertyDescriptor(
        layer,
        key,
      )!;
      const isGetter = member.get !== undefined && typeof key === 'string';
      if (isGetter || (METHODS.has(key) && typeof member.value === 'function')) {
        const reads = publicReads(member.get ?? member.value, hasPrivateState);
        offers.push({ key, isGetter, reads });
      }
    }
  }
  return offers;
}

/**
 * A member that only works on public fields adds nothing to them. Leaving it alone also keeps a
 * caching getter from changing the value, and a derived number from needing a tolerance of its own.
 */
function publicReads(member: unknown, hasPrivateState: boolean): string[] | undefined {
  const uses = [...sourceOf(member).matchAll(USE_OF_THIS)];
  if (uses.length === 0 || isNative(member)) return undefined;
  const escapes = uses.some(
    ([, name, next]) => name === undefined || (next === '(' && hasPrivateState),
  );
  return escapes ? undefined : uses.map(([, name]) => name);
}
