// The lines that one side of a location prints as.

import { type Location, shownValue } from '../../diff/location.ts';
import type { SameNode } from '../../diff/tree.ts';
import { outline } from '../../dump/inline.ts';
import type { Placed } from '../../dump/printer.ts';
import { functionLines } from '../../dump/syntax.ts';
import { floor, isObject, max, min } from '../../engine/intrinsics.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { escapeHidden } from '../../text/escape.ts';
import type { Line } from '../../text/line.ts';
import { functionName } from '../../value/functions.ts';
import { isMatcher } from '../../value/matchers.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { type Block, blockOf, type Lines, NO_LINES, oneLine, takeAcross } from './blocks.ts';

/** A value that has nothing to be held against is put on one line if it would take more than this. */
const FEW_LINES = 8;
/** Its line takes about a third of the width, so that it fits into a column, but within these bounds. */
const [LEAST_ROOM, MOST_ROOM] = [24, 80];
/** How much of two unreadable objects is printed to learn whether they look the same. */
const ROOM_COMPARED = 10_000;

/** One side of a location, as the printer takes it. */
export function placed(location: Location, side: Side): Placed {
  const { parent } = location;
  const depth = parent ? parent.depth + 1 : 0;
  const pairing = parent?.pairing;
  // The side without the wrapper keeps the label that it has outside it.
  if (pairing?.kind === 'wrapper' && pairing.side !== side && location[`${side}Index`] !== UNPAIRED)
    return { ...placed(parent!, side), depth };
  return side === 'received'
    ? {
        value: location.received,
        holder: parent?.receivedShape,
        index: location.receivedIndex,
        depth,
      }
    : {
        value: shownValue(location, side),
        holder: parent?.expectedShape,
        index: location.expectedIndex,
        depth,
      };
}

export function wholeValue({ printer }: ReportContext, location: Location, side: Side): Lines {
  const at = placed(location, side);
  if (at.index === UNPAIRED) return NO_LINES;
  return {
    count: printer.count(at.value, at.holder),
    take: (skip, limit) => printer.lines(at, skip, limit),
  };
}

/** On one line of about `room` characters, for where more lines would show nothing more. */
export function inBrief(
  context: ReportContext,
  location: Location,
  side: Side,
  room: number,
): Lines {
  const whole = wholeValue(context, location, side);
  if (whole.count <= 1) return whole;
  const at = placed(location, side);
  const text = (): string =>
    typeof at.value === 'function'
      ? escapeHidden(`[${`function ${functionName(at.value)}`.trimEnd()}]`)
      : outline(at.value, context.shapes, room);
  return { ...oneLine(() => context.printer.single(at, text())), standsFor: whole.count };
}

/** For a value on one side only, or against a primitive: a report need not show all of it. */
export function shortIfLong(context: ReportContext, location: Location, side: Side): Lines {
  const whole = wholeValue(context, location, side);
  if (whole.count <= FEW_LINES || context.showsAll) return whole;
  const room = min(max(floor(context.renderOptions.width / 3), LEAST_ROOM), MOST_ROOM);
  return inBrief(context, location, side, room);
}

/** Whether printing two values in full would show no difference: their reason is all there is to tell. */
export function printAlike(context: ReportContext, { received, expected }: Location): boolean {
  if (typeof received === 'function' && typeof expected === 'function')
    return functionLines(received).join('\n') === functionLines(expected).join('\n');
  if (!isObject(received) || !isObject(expected) || isMatcher(expected)) return false;
  const areOpaque = [received, expected].every(
    (value) => context.shapes.shapeOf(value).kind === 'opaque',
  );
  return (
    areOpaque && context.inline(received, ROOM_COMPARED) === context.inline(expected, ROOM_COMPARED)
  );
}

/**
 * The blocks of several items that match. A block ends where both sides have as many lines, since an
 * item may be taller than the matcher that stands for it.
 *
 * @param height The lines of each item, if that is known and need not be counted.
 */
export function* itemBlocks(
  context: ReportContext,
  node: SameNode,
  height?: number,
): Generator<Block> {
  const blockFrom = (start: number, end: number, lines: Record<Side, number>): Block =>
    blockOf(false, (side) => itemLines(context, node, side, start, end, lines[side]));
  if (height !== undefined) {
    const lines = height * node.length;
    return yield blockFrom(0, node.length, { received: lines, expected: lines });
  }
  const { receivedShape: a, expectedShape: b } = node.parent!;
  let [start, received, expected] = [0, 0, 0];
  for (let offset = 0; offset < node.length; offset++) {
    received += context.printer.count(a.part(node.receivedIndex + offset), a);
    expected += context.printer.count(b.part(node.expectedIndex + offset), b);
    if (received === expected && offset < node.length - 1) continue;
    yield blockFrom(start, offset + 1, { received, expected });
    [start, received, expected] = [offset + 1, 0, 0];
  }
}

/** One side's items from `start` to `end`, which print as `count` lines. */
function itemLines(
  { printer }: ReportContext,
  node: SameNode,
  side: Side,
  start: number,
  end: number,
  count: number,
): Lines {
  const holder = node.parent![`${side}Shape`];
  const first = node[`${side}Index`];
  const countOf = (offset: number): number => printer.count(holder.part(first + offset), holder);
  const take = (skip: number, limit: number): Line[] => {
    // Context comes from either end of a long stretch, so the lines are counted from the nearer one.
    let [from, before] = [start, 0];
    if (skip > count / 2) {
      for ([from, before] = [end, count]; before > skip && from > start; )
        before -= countOf(--from);
    }
    const linesOf = (offset: number, skipped: number, most: number): Line[] => {
      const index = first + from + offset;
      const at = { value: holder.part(index), holder, index, depth: node.parent!.depth + 1 };
      return printer.lines(at, skipped, most);
    };
    return takeAcross(
      end - from,
      (offset) => countOf(from + offset),
      linesOf,
      skip - before,
      limit,
    );
  };
  return { count, take };
}
