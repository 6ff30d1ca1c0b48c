import { entryStep, keyStep } from '../dump/path.ts';
import { isIdentifier, keyText } from '../dump/syntax.ts';
import { quote } from '../text/escape.ts';
import { type Location, loneSide } from '../diff/location.ts';
import type { DisplayReader } from '../value/display-reader.ts';

/** A longer path would fill the report, so only its ends are shown, around `..`. */
const MOST_STEPS = 100;
const STEPS_AT_EACH_END = 8;
/** A longer key would fill the report, and has its middle left out. */
const LONGEST_KEY = 1000;

/** `.pos.x`, `[1][0]`, `.get('id')`, as the option `ignore` takes it; empty for the whole value. */
export function pathText(location: Location, shapes: DisplayReader): string {
  const steps: Location[] = [];
  for (let at = location; at.parent; at = at.parent) {
    // A path is the received side's, which has no step for a wrapper of the expected value.
    const { pairing } = at.parent;
    const isStep = pairing?.kind !== 'wrapper' || pairing.side === 'received' || loneSide(at);
    if (isStep) steps.push(at);
  }
  steps.reverse();
  const spell = (some: readonly Location[]): string =>
    some.map((step) => stepText(step, shapes)).join('');
  if (steps.length <= MOST_STEPS) return spell(steps);
  const end = spell(steps.slice(-STEPS_AT_EACH_END));
  return `${spell(steps.slice(0, STEPS_AT_EACH_END))}..${end.replace(/^\./, '')}`;
}

export function stepText(location: Location, shapes: DisplayReader): string {
  const side = loneSide(location) ?? 'received';
  const { kind, items, itemKeys, keys } = location.parent![`${side}Shape`];
  const index = location[`${side}Index`];
  if (index >= items.length) {
    const key = keys[index - items.length];
    if (typeof key !== 'string' || !isShownWhole(key)) return keyStep(key);
    return isIdentifier(key) ? `.${key}` : `[${keyText(key)}]`;
  }
  if (kind !== 'map') return location.parent!.isUnordered ? '[*]' : `[${index}]`;
  const key = itemKeys[index];
  return typeof key === 'string' && isShownWhole(key)
    ? `.get(${quote(key)})`
    : entryStep(key, shapes);
}

export function isShownWhole(key: string): boolean {
  return key.length <= LONGEST_KEY;
}
