import {
  abs,
  floor,
  imul,
  isFiniteNumber,
  isObject,
  min,
  NativeMap,
} from '../engine/intrinsics.ts';
import type { Symmetry } from '../options/types.ts';
import type { Fold } from '../text/foldings.ts';
import { splitAtNumerals } from '../text/numerals.ts';
import { type Key, type KeyFilter, NONE, type Shape } from './shape.ts';
import type { ShapeReader } from './shape-reader.ts';

/**
 * A summary under which equal values sort together and near values sort near each other. It only
 * suggests which values to compare first, so a collision costs time but never changes a verdict.
 */
export interface Fingerprint {
  /** Of all but the numbers. */
  hash: number;
  /** A weighted sum of the numbers; for a string by itself, the string. */
  position: number | string;
}

/** What may differ in a part, and so is left out of its fingerprint. */
export interface PartRules {
  readonly isIgnored: boolean;
  readonly ignoresKey: KeyFilter | undefined;
  readonly fold: Fold | undefined;
  readonly numbersInText: boolean;
  readonly symmetries: readonly Symmetry[];
  readonly isNegated: boolean;
  parsed(value: unknown): object | undefined;
  isUnordered(shape: Shape): boolean;
  forPart(shape: Shape, index: number): PartRules;
  forKey(key: Key): PartRules;
}

/** Nothing may differ. */
export const EXACTLY: PartRules = {
  isIgnored: false,
  ignoresKey: undefined,
  fold: undefined,
  numbersInText: false,
  symmetries: NONE,
  isNegated: false,
  parsed: () => undefined,
  isUnordered: ({ kind }) => kind === 'set',
  forPart: () => EXACTLY,
  forKey: () => EXACTLY,
};

/** How many objects one fingerprint may open, which also bounds its recursion. */
const OBJECTS_OPENED = 256;
/** A list is summed up by its first items, and a much larger object or Set not at all, to save time. */
const ITEMS_READ = 1000;
/** A sum of fewer parts is quicker to make again than to keep. */
const WORTH_KEEPING = 32;

/** What an object added to a fingerprint, and the path, allowance and rules that it depended on. */
interface KeptSum {
  readonly hash: number;
  readonly position: number;
  readonly route: number;
  readonly allowance: number;
  readonly rules: PartRules;
}

// Sums are kept, since many members may refer to one large object, such as their parent.
const keptSums = new WeakMap<ShapeReader, Map<object, KeptSum[]>>();
/** A node of a graph is reached by many paths, and looking through all its sums would be slow. */
const MOST_KEPT_EACH = 8;

export function fingerprint(value: unknown, reader: ShapeReader, rules: PartRules): Fingerprint {
  if (
    typeof value === 'string' &&
    !rules.numbersInText &&
    !rules.isIgnored &&
    !rules.parsed(value)
  ) {
    return { hash: 1, position: rules.fold ? rules.fold(value) : value };
  }
  const summer = new Summer(reader);
  summer.add(value, 0, OBJECTS_OPENED, rules);
  return summer;
}

export function compareFingerprints(a: Fingerprint, b: Fingerprint): number {
  return a.hash - b.hash || (a.position < b.position ? -1 : a.position > b.position ? 1 : 0);
}

export interface Ranked extends Fingerprint {
  readonly index: number;
}

/** The values' fingerprints, sorted, each with the index of its value. */
export function rank(values: ArrayLike<unknown>, reader: ShapeReader, rules: PartRules): Ranked[] {
  const ranked: Ranked[] = [];
  for (let index = 0; index < values.length; index++) {
    const { hash, position } = fingerprint(values.length === 1 ? 0 : values[index], reader, rules);
    ranked.push({ hash, position, index });
  }
  return ranked.toSorted(compareFingerprints);
}

/** One step of a multiplicative hash. The constants are the two halves of the 64-bit golden ratio. */
function mix(hash: number, next: number): number {
  const mixed = imul(hash ^ next, 0x9e3779b1) + 0x7f4a7c15;
  return mixed ^ (mixed >>> 15);
}

function mixText(seed: number, text: string): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** Parts are summed, so their order does not count. */
class Summer {
  hash = 0;
  position = 0;
  /** How many parts have been read. */
  private work = 0;
  private readonly reader: ShapeReader;
  private kept: Map<object, KeptSum[]> | undefined;

  constructor(reader: ShapeReader) {
    this.reader = reader;
    this.kept = keptSums.get(reader);
  }

  /** `route` is a hash of the path to the value. `allowance` is how many objects may be opened in it. */
  add(value: unknown, route: number, allowance: number, rules: PartRules): void {
    if (rules.isIgnored) return;
    if (typeof value === 'string') value = rules.parsed(value) ?? value;
    if (!rules.isNegated && !rules.symmetries.includes('sign'))
      return this.addSigned(value, route, allowance, rules);
    const before = this.position;
    this.position = 0;
    this.addSigned(value, route, allowance, rules);
    this.position = before + abs(this.position);
  }

  private addSigned(value: unknown, route: number, allowance: number, rules: PartRules): void {
    if (isObject(value)) {
      if (allowance >= 1) this.addObject(value, route, allowance - 1, rules);
    } else if (typeof value === 'bigint' || isFiniteNumber(value)) {
      this.addNumber(typeof value === 'number' ? value : Number(value), route);
    } else if (typeof value !== 'string') {
      this.addText(value === true ? 'true' : typeof value, route);
    } else if (rules.numbersInText) {
      splitAtNumerals(rules.fold?.(value) ?? value).forEach((piece, index) => {
        if (index % 2 === 0) this.addText(piece, route);
        else this.addNumber(+piece, mix(route, index));
      });
    } else {
      this.addText(rules.fold?.(value) ?? value, route);
    }
  }

  private addNumber(value: number, route: number): void {
    const term = (1 + (route >>> 0) / 2 ** 32) * value;
    if (isFiniteNumber(term)) this.position += term;
  }

  private addText(text: string, route: number): void {
    this.hash = (this.hash + mixText(route, text)) | 0;
  }

  private addObject(value: object, route: number, allowance: number, rules: PartRules): void {
    const kept = this.kept?.get(value);
    const sum = kept?.find(
      (each) => each.route === route && each.allowance === allowance && each.rules === rules,
    );
    const { hash, position, work } = this;
    this.hash = sum?.hash ?? 0;
    this.position = sum?.position ?? 0;
    if (sum === undefined)
      this.addShape(this.reader.shapeOf(value, rules.ignoresKey), route, allowance, rules);
    if (this.work - work >= WORTH_KEEPING) {
      const own = { hash: this.hash, position: this.position, route, allowance, rules };
      keptSums.set(this.reader, (this.kept ??= new NativeMap()));
      this.kept.set(value, [own, ...(kept ?? [])].slice(0, MOST_KEPT_EACH));
    }
    this.hash = (this.hash + hash) | 0;
    this.position += position;
  }

  private addShape(shape: Shape, route: number, allowance: number, rules: PartRules): void {
    const { kind, items, itemKeys, keys, fields, value } = shape;
    if (kind === 'unreadable' || kind === 'opaque') return;
    if (kind === 'complex') for (const part of value as number[]) this.addNumber(part, route);
    else if (kind === 'leaf') this.add(value, route, 0, rules);
    else if (value !== undefined)
      this.add(kind === 'decimal' ? Number(value) : value, route, 0, EXACTLY);

    const { symmetries } = rules;
    const mayTurn = kind === 'list' && symmetries.some((name) => name !== 'sign');
    const hasOrder = kind !== 'map' && !mayTurn && !rules.isUnordered(shape);
    // Which item a ring has twice depends on where it starts.
    const closingItems = mayTurn && symmetries.includes('ringStart') ? 1 : 0;
    const itemCount = hasOrder ? min(items.length, ITEMS_READ) : items.length - closingItems;
    if (itemCount + keys.length > 2 * ITEMS_READ) return;
    this.work += 1 + itemCount + keys.length;
    let objects = 0;
    for (let index = 0; index < itemCount; index++) if (isObject(shape.part(index))) objects++;
    for (const field of fields) if (isObject(field)) objects++;
    const share = floor(allowance / (objects + itemKeys.length || 1));

    for (let index = 0; index < itemCount; index++) {
      const itemRules = rules.forPart(shape, index);
      this.add(shape.part(index), mix(route, hasOrder ? index : 0), share, itemRules);
      if (kind === 'map' && !itemRules.isIgnored)
        this.add(itemKeys[index], mix(route, 1), share, EXACTLY);
    }
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const step = mixText(route, typeof key === 'string' ? key : '');
      this.add(fields[index], step, share, rules.forKey(key));
    }
  }
}
