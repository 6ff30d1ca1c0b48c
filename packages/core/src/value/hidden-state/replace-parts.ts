import { getOwnPropertyDescriptor, isArray, isPrimitive, tagOf } from '../../engine/intrinsics.ts';
import { ownKeys } from '../plain.ts';

/** Replaces the objects in a container. It writes only where `replace` gives another value, so a user's own container is left alone. */
export function replaceParts(container: object, replace: (part: unknown) => unknown): void {
  if (isArray(container) && container.every(isPrimitive)) return;
  const tag = tagOf(container);
  if (tag === 'Map' || tag === 'Set') {
    const collection = container as Map<unknown, unknown> | Set<unknown>;
    const entries = [...collection.entries()];
    const replaced = entries.map((entry) => entry.map(replace));
    if (replaced.every(([key, value], at) => key === entries[at][0] && value === entries[at][1]))
      return;
    collection.clear();
    for (const [key, value] of replaced) {
      if ('add' in collection) collection.add(key);
      else collection.set(key, value);
    }
  } else if (!ArrayBuffer.isView(container)) {
    for (const key of ownKeys(container)) {
      const part: unknown = getOwnPropertyDescriptor(container, key)?.value;
      const value = isPrimitive(part) ? part : replace(part);
      if (!isPrimitive(part) && value !== part) Reflect.defineProperty(container, key, { value });
    }
  }
}
