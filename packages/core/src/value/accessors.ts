import { ITERATOR } from '../engine/intrinsics.ts';
import type { ClassInfo } from './class-info.ts';
import { sourceOf } from './functions.ts';

/** A getter or method through which a class may show state that is not in its public fields. */
export interface Accessor {
  readonly key: string | symbol;
  readonly isGetter: boolean;
  /** The names that it reads from `this`, if its source shows that it does nothing else. */
  readonly reads: readonly string[] | undefined;
  /** Whether it assigns to a public field, as a caching getter does. */
  readonly writes: boolean;
}

/** A getter, method or constructor on one of a class's prototypes. */
interface Member {
  readonly layer: object;
  readonly key: string | symbol;
  readonly isGetter: boolean;
  readonly source: string;
}

const METHODS: ReadonlySet<PropertyKey> = new Set([ITERATOR, 'toJSON', 'toString', 'valueOf']);
const USE_OF_THIS = /\bthis\b(?:\.([\w$]+))?/g;
const USE_OF_SUPER = /\bsuper\.([\w$]+)/g;
const WRITE_TO_THIS = /\bthis\.[\w$]+\s*(?:(?:\?\?|\|\||[-+])?=(?!=)|\+\+|--)/;
/** A `#name`, or the WeakMap that a compiler or a careful author uses in its place. */
const PRIVATE_STATE = /\.#|(?:\.[gs]et|private\w*)\)?\(\s*this\s*[,)]|this\[/i;

const accessorsByClass = new WeakMap<ClassInfo, readonly Accessor[]>();

export function accessorsOf(info: ClassInfo): readonly Accessor[] {
  let accessors = accessorsByClass.get(info);
  if (accessors === undefined) accessorsByClass.set(info, (accessors = findAccessors(info.layers)));
  return accessors;
}

function findAccessors(layers: readonly object[]): Accessor[] {
  const members = layers.flatMap(membersOf);
  const hasPrivateState = members.some(({ source }) => PRIVATE_STATE.test(source));
  const accessors: Accessor[] = [];
  const overridden = new Set<PropertyKey>(['constructor', 'stack']);
  for (const layer of layers) {
    for (const member of members.filter((each) => each.layer === layer)) {
      const { key, isGetter } = member;
      if (!overridden.has(key) && (isGetter ? typeof key === 'string' : METHODS.has(key))) {
        const reached = reachedFrom(member, members);
        const isHidden = escapes(member) || (hasPrivateState && reached.length > 1);
        const reads = isHidden
          ? undefined
          : reached.flatMap((each) => namesUsed(each, USE_OF_THIS));
        const writes = reached.some(({ source }) => WRITE_TO_THIS.test(source));
        accessors.push({ key, isGetter, reads, writes });
      }
    }
    for (const key of Reflect.ownKeys(layer)) overridden.add(key);
  }
  return accessors;
}

function membersOf(layer: object): Member[] {
  return Reflect.ownKeys(layer).flatMap((key) => {
    const own: { get?: unknown; value?: unknown } = Object.getOwnPropertyDescriptor(layer, key)!;
    const code = own.get ?? own.value;
    if (typeof code !== 'function') return [];
    return { layer, key, isGetter: own.get !== undefined, source: sourceOf(code) };
  });
}

/**
 * A member that only works on public fields adds nothing to them. Leaving it alone also keeps a
 * caching getter from changing the value, and a derived number from needing a tolerance of its own.
 */
function escapes({ source }: Member): boolean {
  const uses = [...source.matchAll(USE_OF_THIS)];
  return uses.length === 0 || uses.some(([, name]) => name === undefined);
}

/** A member and all that it may call. The getters that it reads are accessors in their own right. */
function reachedFrom(start: Member, members: readonly Member[]): Member[] {
  const reached = new Set([start]);
  for (const member of reached) {
    const viaThis: readonly PropertyKey[] = namesUsed(member, USE_OF_THIS);
    const viaSuper: readonly PropertyKey[] = namesUsed(member, USE_OF_SUPER);
    for (const other of members) {
      const { key, isGetter } = other;
      const isCalled = viaSuper.includes(key) || (!isGetter && viaThis.includes(key));
      if (isCalled && key !== 'constructor') reached.add(other);
    }
  }
  return [...reached];
}

function namesUsed({ source }: Member, use: RegExp): string[] {
  return [...source.matchAll(use)].flatMap(([, name]) => name ?? []);
}
