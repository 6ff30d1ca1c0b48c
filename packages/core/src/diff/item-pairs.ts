// Which items of two lists a tolerant report sets side by side, where their positions would mislead.

import { isArray, isView, max, min } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { type Budget, newBudget } from '../sequence/align.ts';
import { gapsOf, type Region, type Run, wholeRegion, withGaps } from '../sequence/runs.ts';
import type { Shape } from '../value/shape.ts';
import { itemMatcher } from './item-matcher.ts';
import { alignLists } from './list-alignment.ts';
import type { Branch, ItemPairs } from './location.ts';
import { editedPairs, movesAmong } from './moves.ts';
import { newSlipBudget, slipsIn } from './slips.ts';

/** So many items in one report are aligned as in a diff. The rest get one greedy pass. */
const MOST_ITEMS_ALIGNED = 2000;
const STEPS_PER_ITEM = 10;
/** Where a cause is named already, moves are sought among no more numbers than this. */
const MOST_NUMBERS_UNDER_CAUSE = 10_000;

/** `moves` sets aside positions only where moved items are all that differs. */
export type Alignment = 'insertions and moves' | 'moves';

export class ItemPairer {
  private readonly alignment: Alignment;
  private readonly slipBudget = newSlipBudget();
  private readonly moveBudget = newBudget();
  private readonly alignBudget: Budget = { steps: MOST_ITEMS_ALIGNED * STEPS_PER_ITEM };
  private itemsLeft = MOST_ITEMS_ALIGNED;
  private numbersLeft = MOST_NUMBERS_UNDER_CAUSE;

  constructor(alignment: Alignment) {
    this.alignment = alignment;
  }

  /** Nothing if the lists are best read position by position. */
  pairsIn(branch: Branch): ItemPairs | undefined {
    if (this.alignment !== 'moves') return this.aroundMoves(branch) ?? this.aroundSlips(branch);
    const { receivedShape: a, expectedShape: b } = branch;
    const { length } = a.items;
    if (length !== b.items.length || length < 2) return undefined;
    if (typeof a.part(0) === 'number' || rowLength(a) > 1) {
      if (length * rowLength(a) > this.numbersLeft) return undefined;
      this.numbersLeft -= length;
    }
    const pairs = this.aroundMoves(branch) ?? this.aroundSlips(branch);
    const paired = pairs?.runs.reduce((sum, run) => sum + run.length, pairs.moves.received.size);
    return paired === length ? pairs : undefined;
  }

  private aroundSlips(branch: Branch): ItemPairs | undefined {
    const runs = slipsIn(branch, this.slipBudget);
    return (
      runs && { runs, moves: movesAmong(branch, gapsOf(runs, itemsOf(branch)), this.moveBudget) }
    );
  }

  /** A record is known again after a move too short to show as a slip. A number could be chance. */
  private aroundMoves(branch: Branch): ItemPairs | undefined {
    const { receivedShape: a, expectedShape: b } = branch;
    if (a.kind !== 'list' || a.items.length < 2 || typeof a.part(0) === 'number') return undefined;
    const size = max(a.items.length, b.items.length) * rowLength(a);
    if (size > this.itemsLeft || !hasNeighboursOff(branch)) return undefined;
    this.itemsLeft -= size;
    const equalRuns = alignLists(branch, this.alignBudget, true);
    const moves =
      equalRuns && movesAmong(branch, gapsOf(equalRuns, itemsOf(branch)), this.moveBudget);
    if (!equalRuns || !moves?.received.size) return undefined;
    const runs: Run[] = [];
    for (const [changed, equal] of withGaps(equalRuns, itemsOf(branch)))
      runs.push(...editedPairs(branch, changed, moves, this.alignBudget), equal);
    return { runs: runs.filter(({ length }) => length > 0), moves };
  }
}

/** The rows of a matrix cost as much as their cells. Benchmark row: "A report on 1M numbers". */
function rowLength(list: Shape): number {
  const first = list.part(0);
  const length = isArray(first) || isView(first) ? read(first, 'length') : 1;
  return typeof length === 'number' ? max(length, 1) : 1;
}

function itemsOf({ receivedShape, expectedShape }: Branch): Region {
  return wholeRegion(receivedShape.items.length, expectedShape.items.length);
}

/** A move puts two neighbours out of place at least, so this spares most lists the alignment. */
function hasNeighboursOff(branch: Branch): boolean {
  const same = itemMatcher(branch);
  const length = min(branch.receivedShape.items.length, branch.expectedShape.items.length);
  const isOff = (index: number): boolean => index < length && !same(index, index);
  for (let index = 1; index < length; index += 2)
    if (isOff(index) && (isOff(index - 1) || isOff(index + 1))) return true;
  return false;
}
