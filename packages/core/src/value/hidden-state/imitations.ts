import { hasOwnEnumerable, ITERATOR, isArray, tagOf } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import { withEntries, withFields, withItems } from '../make-shape.ts';
import { ownKeys } from '../plain.ts';
import type { Shape } from '../shape.ts';
import { accessorAt } from './accessors.ts';
import type { Prober } from './prober.ts';

/**
 * Reads a plain object that calls itself a Map or a Set, as valtio's do, by its iterator. Its
 * methods are fields too, but they close over its workings, which no two such objects share.
 */
export function readImitation(source: object, prober: Prober): Shape | undefined {
  const tag = hasOwnEnumerable(source, ITERATOR) ? tagOf(source) : undefined;
  if (tag !== 'Map' && tag !== 'Set') return undefined;
  const iterator = accessorAt(source, ITERATOR);
  const items = iterator && prober.answerOf(iterator, source);
  if (!isArray(items) || (tag === 'Map' && !items.every(isArray))) return undefined;
  const shape =
    tag === 'Map' ? withEntries(tag, source, items) : withItems('set', tag, source, items);
  shape.lineage = `imitation of ${tag}`;
  const isData = (key: string | symbol): boolean =>
    key !== Symbol.toStringTag && typeof read(source, key) !== 'function';
  return withFields(shape, ownKeys(source).filter(isData));
}
