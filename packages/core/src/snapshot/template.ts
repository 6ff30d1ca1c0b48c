import { numeralsIn } from '../text/numerals.ts';
import { isNumber, type PartKind } from './marking.ts';
import type { Outline } from './outline.ts';

/** A numeral that gets the tolerance. */
export interface Slot {
  readonly start: number;
  readonly end: number;
  /** The kind of the number itself, or of the string or object in whose text the numeral stands. */
  readonly kind: PartKind;
}

/** A slot, and the numeral that is stored in its place. */
export interface StoredNumeral {
  readonly slot: Slot;
  readonly stored: string;
}

/** Outside strings, a numeral after this is the end of a name: `data-row-1`, `Mesh$2`. */
const IN_NAME = /[\w$]/;

/** A printed value: its slots may differ from a stored snapshot, and all other text may not. */
export class Template {
  readonly text: string;
  readonly outline: Outline;
  size = 0;
  /** The start, end and part of each slot, in the text's order. */
  private readonly slots: Int32Array;

  constructor(text: string, outline: Outline, numbersInText: boolean) {
    this.text = text;
    this.outline = outline;
    const { kinds, starts, ends, parents } = outline;
    const numerals = numbersInText ? numeralsIn(text) : [];
    const isExact = new Uint8Array(kinds.length);
    this.slots = new Int32Array(3 * (kinds.length + numerals.length / 2));
    let next = 0;

    kinds.forEach((kind, part) => {
      if (kind === 'key' || kind === 'exact' || (part > 0 && isExact[parents[part]])) {
        isExact[part] = 1;
      } else if (isNumber(kind)) {
        this.add(starts[part], ends[part], part);
      }

      // Up to the next part, the text belongs to this one or to one of its ancestors.
      const limit = part + 1 < kinds.length ? starts[part + 1] : text.length;
      for (let owner = part; next < numerals.length && numerals[next] < limit; next += 2) {
        const [start, end] = [numerals[next], numerals[next + 1]];
        while (owner > 0 && ends[owner] <= start) owner = parents[owner];
        if (isExact[owner] || isNumber(kinds[owner]) || end > limit || end > ends[owner]) continue;
        if (kinds[owner] === 'string' || !IN_NAME.test(text.charAt(start - 1))) {
          this.add(start, end, owner);
        }
      }
    });
  }

  slot(index: number): Slot {
    const { slots, outline } = this;
    const at = 3 * index;
    return { start: slots[at], end: slots[at + 1], kind: outline.kinds[slots[at + 2]] };
  }

  /** The text from `start` to `end`, with some of the slots there holding their stored numerals. */
  filled(
    numerals: readonly StoredNumeral[],
    start: number = 0,
    end: number = this.text.length,
  ): string {
    let result = '';
    let from = start;
    for (const { slot, stored } of numerals) {
      result += this.text.slice(from, slot.start) + stored;
      from = slot.end;
    }
    return result + this.text.slice(from, end);
  }

  private add(start: number, end: number, part: number): void {
    const at = 3 * this.size++;
    this.slots[at] = start;
    this.slots[at + 1] = end;
    this.slots[at + 2] = part;
  }
}
