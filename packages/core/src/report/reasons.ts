import { loneSide, type Spot } from '../compare/observer.ts';
import { isObject } from '../intrinsics.ts';
import { tellingSource } from '../value/functions.ts';
import { isMatcher } from '../value/matchers.ts';
import { explain } from './explain.ts';
import type { Scene } from './scene.ts';
import { stringDetail } from './text-causes.ts';

/** Why two values differ, when looking at them would not tell. */
export function hiddenReason(scene: Scene, { received, expected }: Spot): string | undefined {
  const { comparer, shapes } = scene;
  if (isMatcher(expected)) return 'does not satisfy the matcher';
  if (comparer.askTesters(received, expected) === false)
    return 'an equality tester says that they differ';
  if (typeof received === 'symbol' && typeof expected === 'symbol') return 'not the same symbol';
  if (typeof received === 'function' && typeof expected === 'function') {
    const [a, b] = [received, expected].map((fn) => tellingSource(fn)?.replace(/\s/g, ''));
    if (comparer.rules.functions !== 'source' || !a || !b) return 'not the same function';
    return a === b ? 'the sources differ in white space' : 'the sources differ';
  }
  const [a, b] = [received, expected].map((value) =>
    isObject(value) ? shapes.shapeOf(value) : undefined,
  );
  if (a?.kind === 'unreadable' || b?.kind === 'unreadable')
    return 'a value that throws equals nothing';
  if (a?.kind === 'opaque' && b?.kind === 'opaque') return `not the same ${a.name}`;
  return undefined;
}

export function reasonForAlike(scene: Scene, spot: Spot): string {
  return hiddenReason(scene, spot) ?? 'not the same, though they print alike';
}

/** A key on one side only may have a twin on the other that prints the same. */
export function loneKeyReason(spot: Spot): string | undefined {
  const side = loneSide(spot)!;
  const { items, itemKeys, keys } = spot.parent![`${side}Shape`];
  const index = spot[`${side}Index`];
  const key = index < items.length ? itemKeys[index] : keys[index - items.length];
  const lacking = side === 'received' ? 'expected' : 'received';
  if (typeof key === 'symbol') return `${lacking} lacks this symbol`;
  const isMapKey = index < items.length && (isObject(key) || typeof key === 'function');
  return isMapKey ? `${lacking} has no equal key` : undefined;
}

/** What to say after a difference's path, below a diff. */
export function detailOf(scene: Scene, spot: Spot): string | undefined {
  const side = loneSide(spot);
  if (side) return `only in ${scene.look.labels[side]}`;
  const { received, expected } = spot;
  if (typeof received === 'string' && typeof expected === 'string' && received !== expected) {
    return stringDetail(received, expected);
  }
  const measured = explain(scene, spot);
  return measured && `off by ${measured.difference}, allowed ${measured.allowed}`;
}
