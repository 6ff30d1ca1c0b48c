// Prints a value with marks that show where its parts are. Each part has the mark and a letter for its
// kind before it, and the mark and END after it.

import { INFINITY, isObject } from '../engine/intrinsics.ts';
import type { Precision } from '../tolerance/ulps.ts';
import { isMatcher } from '../value/matchers.ts';
import { type Plugin, type PrintConfig, type Printer, withUnixLineBreaks } from './printing.ts';

/** Each kind of part, by its letter. All that is inside an `exact` part is exact too. */
export const KINDS = {
  n: 'number',
  f: 'float32',
  h: 'float16',
  t: 'string',
  s: 'set',
  o: 'object',
  x: 'exact',
} as const;
export type Letter = keyof typeof KINDS;
export type PartKind = (typeof KINDS)[Letter] | 'key';
export const END = '.';
/** Keys recur, and are printed once each. Beyond so many strings, most are values that do not. */
const MOST_STRINGS_KEPT = 1000;

const LETTER_BY_TAG: Readonly<Record<string, Letter | undefined>> = {
  '[object ArrayBuffer]': 'x',
  '[object DataView]': 'x',
  '[object Date]': 'x',
  '[object RegExp]': 'x',
  '[object Set]': 's',
};

const ELEMENT_LETTER_BY_TAG: Readonly<Record<string, Letter | undefined>> = {
  '[object Float16Array]': 'h',
  '[object Float32Array]': 'f',
};

// oxlint-disable-next-line typescript/unbound-method -- always given its receiver
const tagOf = Object.prototype.toString;

export function isNumber(kind: PartKind): boolean {
  return kind === 'number' || precisionOf(kind) !== 'float64';
}

export function precisionOf(kind: PartKind): Precision {
  return kind === 'float32' || kind === 'float16' ? kind : 'float64';
}

export interface Marking {
  /** A character that the printed text does not hold. */
  readonly mark: string;
  /** Saves time: a number's digits and end mark are left out, and a string that recurs is reused. */
  readonly isQuick: boolean;
}

export interface Marked {
  readonly text: string;
  /** How many parts were printed. */
  readonly parts: number;
}

export function printMarked(
  root: unknown,
  { mark, isQuick }: Marking,
  given: PrintConfig,
  printer: Printer,
): Marked {
  const [double, end] = [mark + 'n', mark + END];
  // `+` would keep every piece alive until the end, which doubles the collector's work.
  const enclosed = (start: string, text: string): string => [start, text, end].join('');
  let holder = { value: undefined as unknown, indentation: '', numberMark: double };
  let parts = 0;
  const strings = new Map<string, string>();
  /** Set while the marker hands a value back to the printer, which asks the marker first. */
  let isHandingBack = false;

  const marker: Plugin = {
    test() {
      const accepts = !isHandingBack;
      isHandingBack = false;
      return accepts;
    },
    serialize(value, _, indentation, depth, refs) {
      parts++;
      if (typeof value === 'number' && isQuick) return holder.numberMark;
      const known = typeof value === 'string' && isQuick && strings.get(value);
      if (known) return known;
      const start = typeof value === 'number' ? holder.numberMark : mark + letterOf(value);
      if (start[1] !== 'o' && start[1] !== 's') {
        const leaf = enclosed(start, printer(value, plain, indentation, depth, refs));
        if (typeof value === 'string' && strings.size < MOST_STRINGS_KEPT) strings.set(value, leaf);
        return leaf;
      }
      const outer = holder;
      // The printer must not call `toJSON` on what a `toJSON` returned. It does not tell a plugin which
      // values those are, but only they have the indentation of their holder.
      const isJson = indentation === outer.indentation && refs.at(-1) === outer.value && depth > 0;
      const numberMark = mark + (ELEMENT_LETTER_BY_TAG[tagOf.call(value)] ?? 'n');
      holder = { value, indentation, numberMark };
      isHandingBack = true;
      const text = printer(value, marking, indentation, depth, refs, isJson);
      holder = outer;
      return enclosed(start, text);
    },
  };
  // Vitest counts all that is printed against a limit, and this print is none of the user's.
  const plain = { ...given, maxOutputLength: INFINITY, _outputLengthPerDepth: [] };
  const marking = { ...plain, plugins: [marker, ...given.plugins] };
  const text = withUnixLineBreaks(printer(root, marking, '', 0, []));
  return { text, parts };
}

function letterOf(value: unknown): Letter {
  if (typeof value === 'string') return 't';
  // A mock is printed with its calls.
  if (typeof value === 'function') return 'o';
  if (!isObject(value) || isMatcher(value)) return 'x';
  return LETTER_BY_TAG[tagOf.call(value)] ?? 'o';
}
