import { abridged, grouped } from '../text/words.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isIndex } from '../value/plain.ts';
import type { Shape } from '../value/shape.ts';
import { inline } from './inline.ts';
import { isIdentifier, keyText } from './syntax.ts';

export interface PathStep {
  readonly holder: Shape;
  readonly index: number;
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

function stepText({ holder, index }: PathStep, shapes: DisplayReader): string {
  if (index < holder.items.length) {
    if (holder.kind === 'map')
      return `.get(${keyInPath(inline(holder.itemKeys[index], shapes, KEY_READ))})`;
    return holder.kind === 'set' ? `[member ${index}]` : `[${index}]`;
  }
  const key = holder.keys[index - holder.items.length];
  const text = keyInPath(keyText(key));
  if (typeof key !== 'string') return text.startsWith('[') ? text : `.${text}`;
  return isIdentifier(key) && !isIndex(key) ? `.${text}` : `[${text}]`;
}
