import { abridged } from '../text/words.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isIndex } from '../value/plain.ts';
import type { Key } from '../value/shape.ts';
import { inline } from './inline.ts';
import { isIdentifier, keyText } from './syntax.ts';

/** A path shows this much of a key, taken from both ends of at most `KEY_READ` characters. */
const KEY_ROOM = 100;
const KEY_READ = 10_000;
/** A symbol is in brackets, and a step of XPath starts with a slash. */
const HAS_OWN_SEPARATOR = /^[[/]/;

/** As much of a key's text as a path shows. */
export function keyInPath(text: string): string {
  return abridged(text, KEY_ROOM);
}

export function entryStep(mapKey: unknown, shapes: DisplayReader): string {
  return `.get(${keyInPath(inline(mapKey, shapes, KEY_READ))})`;
}

export function keyStep(key: Key): string {
  const text = keyInPath(keyText(key));
  if (typeof key !== 'string') return HAS_OWN_SEPARATOR.test(text) ? text : `.${text}`;
  return isIdentifier(key) && !isIndex(key) ? `.${text}` : `[${text}]`;
}
