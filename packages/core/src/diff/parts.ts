// Decides which parts of two containers stand side by side.

import { skipMatchingItems } from '../compare/fast/scan.ts';
import { isExcused, partnersByKey } from '../compare/fields.ts';
import { leftovers } from '../compare/unordered.ts';
import { min } from '../engine/intrinsics.ts';
import type { Budget } from '../sequence/align.ts';
import { UNPAIRED } from '../sequence/pairing.ts';
import { type Region, type Run, wholeRegion, withGaps } from '../sequence/runs.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import type { Side } from '../value/shape.ts';
import { type Alignment, alignLists, editedPairs } from './list-alignment.ts';
import {
  type Branch,
  keyAt,
  type Location,
  locationIn,
  loneSide,
  type Opening,
  type PairingCost,
  SIDES,
  type Wrapper,
} from './location.ts';
import type { Moves } from './moves.ts';
import { numbersIn } from './number-runs.ts';
import { mapPartners, memberPartners } from './partners.ts';
import { type Difference, NO_COUNTS, newCounts, nodeAt } from './tree.ts';

export interface DiffOptions {
  /**
   * How the items of two lists are paired: by position; around insertions, as in `diff()`; or around
   * insertions and moves, as in a report.
   */
  readonly lists: 'by position' | 'around insertions' | 'around moves';
  /** May say how two lists align, as a cause that has found how their items moved can. */
  readonly knownAlignment?: ((lists: Branch) => Alignment | undefined) | undefined;
  /** Whether to go into the parts that match too, so that their numbers are counted. */
  readonly opensMatches: boolean;
  /** Puts parts in the order that they are shown. Without it, ignored parts are not read. */
  readonly shapes?: DisplayReader | undefined;
  /** May open two values in a way of its own, in place of the `usual` one. */
  readonly openOtherwise?:
    | ((location: Location, usual: Opening | undefined) => Opening | undefined)
    | undefined;
  /** May say that two leaves differ only for the reason that an earlier part of their holder does. */
  readonly repeatsSibling?:
    | ((location: Location, earlier: readonly Difference[]) => boolean)
    | undefined;
  /** If given, unordered items are paired for the least total of this. */
  readonly pairingCost?: PairingCost | undefined;
}

/** Each part is a finished node, or a location that is yet to be examined. */
export type Parts = IterableIterator<Difference | Location, undefined>;

/** Most lists hold no run of numbers, and to look for one at each item would double their cost. */
const ITEMS_BETWEEN_ATTEMPTS = 64;

/** A branch's items and then its fields, in the order that they are shown. */
export function* partsOf(branch: Branch, options: DiffOptions, budget: Budget): Parts {
  const { receivedShape: a, expectedShape: b, pairing } = branch;
  if (pairing?.kind === 'wrapper') return yield* wrapped(branch, pairing);

  const items = wholeRegion(a.items.length, b.items.length);
  if (pairing) {
    yield* withPartners(branch, pairing.partners, items);
  } else if (a.kind === 'map') {
    yield* withPartners(branch, mapPartners(branch, budget), items);
  } else if (branch.isUnordered) {
    yield* withPartners(branch, memberPartners(branch, budget, options.pairingCost), items);
  } else if (a.items.length + b.items.length > 0) {
    yield* listItems(branch, items, options, budget);
  }
  if (a.keys.length + b.keys.length === 0) return;
  yield* withPartners(branch, partnersByKey(a.keys, b.keys), {
    received: a.items.length,
    receivedEnd: a.size,
    expected: b.items.length,
    expectedEnd: b.size,
  });
}

function* listItems(branch: Branch, items: Region, options: DiffOptions, budget: Budget): Parts {
  const alignment =
    options.knownAlignment?.(branch) ??
    (options.lists !== 'by position' &&
      alignLists(branch, options.lists === 'around moves', budget));
  if (!alignment) {
    const length = min(items.receivedEnd, items.expectedEnd);
    yield* sideBySide(branch, { received: 0, expected: 0, length }, options);
    yield* unpaired(branch, { ...items, received: length, expected: length });
    return;
  }
  for (const [changed, equal] of withGaps(alignment.equalRuns, items)) {
    for (const [gap, run] of withGaps(editedPairs(branch, changed, alignment, budget), changed)) {
      yield* unpaired(branch, gap, alignment.moves);
      yield* sideBySide(branch, run, options);
    }
    if (options.opensMatches) yield* sideBySide(branch, equal, options);
    else if (equal.length > 0) yield sameItems(branch, equal);
  }
}

function* sideBySide(branch: Branch, run: Run, options: DiffOptions): Parts {
  const { comparer, receivedShape: a, expectedShape: b } = branch;
  const rules = comparer.rules.forItemsOf(a, b);
  const skipsMatches = !options.opensMatches && run.received === run.expected;
  const end = run.received + run.length;
  let nextAttempt = run.received;
  for (let { received, expected } = run; received < end; ) {
    let part: Difference | undefined;
    if (received >= nextAttempt) {
      part = numbersIn(branch, { received, expected, length: end - received }, options.shapes);
      if (part === undefined) nextAttempt = received + ITEMS_BETWEEN_ATTEMPTS;
    }
    if (part === undefined && skipsMatches) {
      const length = skipMatchingItems(rules, a.items, b.items, received, end) - received;
      if (length > 0) part = sameItems(branch, { received, expected, length });
    }
    yield part ?? locationIn(branch, received, expected);
    const taken = part && 'length' in part ? part.length : 1;
    received += taken;
    expected += taken;
  }
}

function sameItems(branch: Branch, { received, expected, length }: Run): Difference {
  return nodeAt('same', locationIn(branch, received, expected), { counts: NO_COUNTS, length });
}

/** The items of a gap have no partner beside them: each has moved, or is on one side only. */
function* unpaired(branch: Branch, gap: Region, moves?: Moves): Parts {
  for (const side of SIDES) {
    const end = gap[`${side}End`];
    for (let index = gap[side]; index < end; ) {
      const other = moves?.[side].get(index);
      const location = locationOn(side, branch, index, other);
      if (other === undefined) {
        const length = moves?.[side].size ? 1 : end - index;
        yield nodeAt('only', location, { counts: newCounts(length), length });
        index += length;
      } else {
        const counts = newCounts(side === 'received' ? 1 : 0);
        yield nodeAt('moved', location, { counts, children: [], side });
        index++;
      }
    }
  }
}

function locationOn(side: Side, branch: Branch, index: number, other: number = UNPAIRED): Location {
  return side === 'received' ? locationIn(branch, index, other) : locationIn(branch, other, index);
}

/** Goes in received's order, and fits what only expected has in where it stands on that side. */
function* withPartners(branch: Branch, partners: readonly number[], region: Region): Parts {
  const missing = leftovers(partners, region.expectedEnd - region.expected).expected;
  let next = 0;
  for (let index = 0; index <= partners.length; index++) {
    const partner = index < partners.length ? partners[index] : region.expectedEnd;
    while (next < missing.length && missing[next] < partner)
      yield lonePart(locationOn('expected', branch, region.expected + missing[next++]));
    if (index === partners.length) return;
    yield partner === UNPAIRED
      ? lonePart(locationOn('received', branch, region.received + index))
      : locationIn(branch, region.received + index, region.expected + partner);
  }
}

function* wrapped(branch: Branch, { side, index: inner }: Wrapper): Parts {
  for (let index = 0; index < branch[`${side}Shape`].size; index++) {
    yield index === inner
      ? locationOn(side, branch, index, 0)
      : lonePart(locationOn(side, branch, index));
  }
}

function lonePart(location: Location): Difference {
  return mayBeLacking(location)
    ? nodeAt('same', location, { counts: NO_COUNTS, length: 1 })
    : nodeAt('only', location, { counts: newCounts(1), length: 1 });
}

function mayBeLacking(location: Location): boolean {
  const branch = location.parent!;
  const side = loneSide(location)!;
  const { pairing } = branch;
  if (pairing?.kind === 'sample') {
    if (side === 'received' || pairing.missing?.has(location.expectedIndex) === false) return true;
  }
  const [key, shape] = [keyAt(location), branch[`${side}Shape`]];
  // An ignored entry of a Map may be missing, but the length of a list counts.
  return key === undefined
    ? shape.kind === 'map' && location.comparer.rules.isIgnored
    : isExcused(branch.comparer.rules, side, shape, key);
}
