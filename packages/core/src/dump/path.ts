import { abridged, grouped } from '../text/words.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isIndex } from '../value/plain.ts';
import type { Key, Shape } from '../value/shape.ts';
import { inline } from './inline.ts';
import { isIdentifier, keyText } from './syntax.ts';

export interface PathStep {
  readonly holder: Shape;
  readonly index: number;
  /** Whether the holder's items have no places of their own, as in a Set. */
  readonly isUnordered: boolean;
}

const STEPS_AT_EACH_END = 8;
const KEY_ROOM = 100;
const KEY_READ = 10_000;

/** `.pos.x`, `[1][0]`, `.get('id')`; empty for the whole value. */
export function pathText(steps: readonly PathStep[], shapes: DisplayReader): string {
  const spell = (some: readonly PathStep[]): string =>
    some.map((step) => stepText(step, shapes)).join('');
  const skipped = steps.length - 2 * STEPS_AT_EACH_END;
  if (skipped <= STEPS_AT_EACH_END) return spell(steps);
  const ends = [steps.slice(0, STEPS_AT_EACH_END), steps.slice(-STEPS_AT_EACH_END)];
  return ends.map(spell).join(` (${grouped(skipped)} more levels) `);
}

/** As much of a key's text as a path shows. */
export function keyInPath(text: string): string {
  return abridged(text, KEY_ROOM);
}

function stepText({ holder, index, isUnordered }: PathStep, shapes: DisplayReader): string {
  if (index < holder.items.length) {
    if (holder.kind === 'map') return entryStep(holder.itemKeys[index], shapes);
    return isUnordered ? `[member ${index}]` : `[${index}]`;
  }
  return keyStep(holder.keys[index - holder.items.length]);
}

export function entryStep(mapKey: unknown, shapes: DisplayReader): string {
  return `.get(${keyInPath(inline(mapKey, shapes, KEY_READ))})`;
}

export function keyStep(key: Key): string {
  const text = keyInPath(keyText(key));
  if (typeof key !== 'string') return text.startsWith('[') ? text : `.${text}`;
  return isIdentifier(key) && !isIndex(key) ? `.${text}` : `[${text}]`;
}
