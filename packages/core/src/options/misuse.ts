import { isObject, tagOf } from '../engine/intrinsics.ts';
import { editDistance } from '../sequence/edit-distance.ts';
import { quote } from '../text/escape.ts';
import { listed, shortened } from '../text/words.ts';

function describe(given: unknown): string {
  if (typeof given === 'string') return quote(shortened(given, 60));
  if (typeof given === 'bigint') return `${given}n`;
  if (typeof given === 'function') return 'a function';
  if (!isObject(given)) return String(given);
  try {
    if (Array.isArray(given)) return 'an array';
    const tag = tagOf(given);
    return tag === 'Object' ? 'an object' : `an instance of ${tag}`;
  } catch {
    return 'an object that throws when read';
  }
}

function complaint(name: string, accepted: string, given: unknown): string {
  return `${name} must be ${accepted}, but got ${describe(given)}`;
}

export function wrongType(name: string, accepted: string, given: unknown): TypeError {
  return new TypeError(complaint(name, accepted, given));
}

export function outOfRange(name: string, accepted: string, given: unknown): RangeError {
  return new RangeError(complaint(name, accepted, given));
}

/** Adds a sentence that points to the fix. */
export function withHint(misuse: TypeError, hint: string): TypeError {
  return new TypeError(`${misuse.message.replace(/\.$/, '')}. ${hint}`);
}

/** The known key that was probably meant. */
export function likelyKey(key: string, known: readonly string[]): string | undefined {
  const typed = key.toLowerCase();
  return (
    known.find((candidate) => candidate.toLowerCase().startsWith(typed)) ??
    known.find((candidate) => editDistance(candidate.toLowerCase(), typed) <= typed.length / 3)
  );
}

export function unknownKey(name: string, key: string, known: readonly string[]): TypeError {
  const likely = likelyKey(key, known);
  const suggestion = likely === undefined ? '' : ` Did you mean '${likely}'?`;
  return new TypeError(
    `${name} has an unknown key ${describe(key)}.${suggestion} It accepts ${listed(known, 'and')}.`,
  );
}
