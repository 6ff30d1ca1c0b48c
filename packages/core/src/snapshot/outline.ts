// Strings are printed unescaped and can imitate any line of a snapshot, so its text cannot be
// parsed. The value is printed a second time instead, with marks around each of its parts.

import {
  END,
  isNumber,
  KINDS,
  type PartKind,
  type Letter,
  type Marked,
  type Marking,
  printMarked,
} from './marking.ts';
import { endOfNumber, type PrintConfig, type Printer } from './printing.ts';

/**
 * Where a value, and each key and value inside it, stands in the printed text. A part is an index
 * into these lists, and comes after its parent. An object for each would cost as much as the print.
 */
export interface Outline {
  readonly kinds: readonly PartKind[];
  readonly starts: ArrayLike<number>;
  readonly ends: ArrayLike<number>;
  /** -1 for the whole value, which is part 0. */
  readonly parents: ArrayLike<number>;
}

/** For a string that is stored as it is. */
export function outlineOfText(text: string): Outline {
  return { kinds: ['string'], starts: [0], ends: [text.length], parents: [-1] };
}

/**
 * The parts of `text`, which is what `printer` made of `value`. Nothing if a second print gives
 * another text, as it may with a serializer that counts its calls or edits what others printed.
 */
export function outlineOf(
  value: unknown,
  text: string,
  config: PrintConfig,
  printer: Printer,
): Outline | undefined {
  const mark = characterNotIn(text);
  const attempt = (isQuick: boolean): Outline | undefined => {
    const marking = { mark, isQuick };
    try {
      return readMarks(printMarked(value, marking, config, printer), marking, text);
    } catch {
      // A user's serializer may throw on the marks.
      return undefined;
    }
  };
  // The quick way fails where a serializer prints numbers or strings in a way of its own.
  return attempt(true) ?? attempt(false);
}

/** A control character if one is free, since those keep a string at one byte a character. */
function characterNotIn(text: string): string {
  let code = 0x80;
  while (text.includes(String.fromCharCode(code))) code++;
  return String.fromCharCode(code);
}

/** Walks the marked text and the plain one in step. Nothing if they differ in more than the marks. */
function readMarks(
  { text: marked, parts }: Marked,
  { mark, isQuick }: Marking,
  text: string,
): Outline | undefined {
  // oxlint-disable-next-line unicorn/no-new-array -- a list that grows is copied again and again
  const kinds = new Array<PartKind>(parts);
  const [starts, ends, parents] = [0, 1, 2].map(() => new Int32Array(parts));
  const markCode = mark.charCodeAt(0);
  let count = 0;
  let open = -1;
  let closed = -1;
  let offset = 0;
  for (let at = 0; at < marked.length; at++) {
    const code = marked.charCodeAt(at);
    if (code !== markCode) {
      if (code !== text.charCodeAt(offset++)) return undefined;
      continue;
    }
    const letter = marked[++at];
    if (letter === END) {
      if (open < 0) return undefined;
      // A serializer may print a number as something else.
      if (isNumber(kinds[open]) && endOfNumber(text, starts[open]) !== offset)
        kinds[open] = 'object';
    } else {
      if ((open < 0 && count > 0) || count === parts) return undefined;
      if (closed >= 0 && followsKey(text, ends[closed], offset)) kinds[closed] = 'key';
      const kind = KINDS[letter as Letter];
      kinds[count] = kind;
      starts[count] = offset;
      parents[count] = open;
      open = count++;
      closed = -1;
      if (!isQuick || !isNumber(kind)) continue;
      offset = endOfNumber(text, offset);
      if (offset < 0) return undefined;
    }
    ends[open] = offset;
    closed = open;
    open = parents[open];
  }
  kinds.length = count;
  return closed === 0 && offset === text.length ? { kinds, starts, ends, parents } : undefined;
}

/** Whether the text between two parts is what stands after a key, in an object or a Map. */
function followsKey(text: string, from: number, to: number): boolean {
  const separator = to - from === 2 ? ': ' : ' => ';
  return to - from === separator.length && text.startsWith(separator, from);
}
