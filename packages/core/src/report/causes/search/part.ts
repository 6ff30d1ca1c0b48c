import { Comparer } from '../../../compare/comparer.ts';
import { isExcused, partnersByKey } from '../../../compare/fields.ts';
import { skipMatchingItems } from '../../../compare/fast/scan.ts';
import { leftovers, partnersByLookup } from '../../../compare/unordered.ts';
import { floor } from '../../../engine/intrinsics.ts';
import { UNPAIRED } from '../../../sequence/pairing.ts';
import { branchAt } from '../../../diff/location.ts';
import { itemMatcher } from '../../../diff/doubles.ts';
import { type Branch, type Location, locationIn, rootLocation } from '../../../diff/location.ts';
import type { DisplayReader } from '../../../value/display-reader.ts';
import { NONE } from '../../../value/shape.ts';
import type { ReportContext } from '../../context.ts';

const DEEPEST = 32;
export const SAMPLED = 32;

/** Two containers that may differ in their parts, but in nothing else. */
export interface Opened {
  readonly branch: Branch;
  /** How many items each has, by position. */
  readonly length: number;
  /** Their fields, and a Map's entries. */
  readonly named: readonly Location[];
}

export function open(shapes: DisplayReader, location: Location): Opened | undefined {
  const branch = branchAt(shapes, location);
  if (!branch?.sameTypeAndValue || branch.isUnordered || branch.depth > DEEPEST) return undefined;
  const { comparer, receivedShape: a, expectedShape: b } = branch;
  const { length } = a.items;
  if (length !== b.items.length || a.kind === 'bytes') return undefined;

  if (a.kind === 'list' && a.keys.length + b.keys.length === 0)
    return { branch, length, named: NONE };
  const entries = a.kind === 'map' ? partnersByLookup(a.itemKeys, b.itemKeys) : [];
  const fields = partnersByKey(a.keys, b.keys);
  const lone = leftovers(fields, b.keys.length);
  const havePartners =
    !entries.includes(UNPAIRED) &&
    lone.received.every((i) => isExcused(comparer.rules, 'received', a, a.keys[i])) &&
    lone.expected.every((j) => isExcused(comparer.rules, 'expected', b, b.keys[j]));
  if (!havePartners) return undefined;
  const named = entries.map((j, i) => locationIn(branch, i, j));
  fields.forEach(
    (j, i) => j !== UNPAIRED && named.push(locationIn(branch, length + i, length + j)),
  );
  return { branch, length: a.kind === 'map' ? 0 : length, named };
}

export function matchesAsItIs({ comparer, received, expected }: Location): boolean {
  return comparer.equal(received, expected);
}

/** A part of the values that differs. What is found out about it is kept. */
export class Part {
  readonly location: Location;
  private readonly shapes: DisplayReader;
  private found: readonly Part[] | undefined;

  constructor(shapes: DisplayReader, location: Location) {
    this.shapes = shapes;
    this.location = location;
  }

  /** A sample of its parts that differ, with the first two in it. Empty if it differs as a whole. */
  get differing(): readonly Part[] {
    return (this.found ??= this.search().map((location) => new Part(this.shapes, location)));
  }

  private search(): Location[] {
    const opened = open(this.shapes, this.location);
    if (opened === undefined) return [];
    const { branch, length, named } = opened;
    // What differs in a wrapper is its only part, which may be large.
    if (length + named.length === 1) return [named[0] ?? locationIn(branch, 0, 0)];
    const { comparer, receivedShape: a, expectedShape: b } = branch;
    const found: Location[] = [];
    if (length > 0) {
      const rules = comparer.rules.forItemsOf(a, b);
      const same = itemMatcher(branch);
      const skip = (from: number): number =>
        skipMatchingItems(rules, a.items, b.items, from, length);
      for (let index = skip(0); index < length; index = skip(index + 1)) {
        if (same(index, index)) continue;
        found.push(locationIn(branch, index, index));
        if (found.length > 1) index += floor(length / SAMPLED);
      }
    }
    for (const location of named) {
      if (found.length < SAMPLED && !matchesAsItIs(location)) found.push(location);
    }
    return found;
  }
}

const smallest = new WeakMap<ReportContext, Part>();

/** The smallest part that holds every difference. */
export function differingPart(context: ReportContext): Part {
  let part = smallest.get(context);
  if (part) return part;
  const { received, expected, shapes } = context;
  // The report's own comparer must meet a cycle afresh.
  const comparer = new Comparer(context.comparer.rules, undefined, context.comparer.reader);
  part = new Part(shapes, rootLocation(comparer, received, expected));
  while (part.differing.length === 1) part = part.differing[0];
  smallest.set(context, part);
  return part;
}
