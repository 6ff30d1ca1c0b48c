// The lines that one side of a location prints as.

import type { Placed } from '../../dump/printer.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { escapeHidden } from '../../text/escape.ts';
import type { Line } from '../../text/line.ts';
import type { Branch, Location } from '../../diff/location.ts';
import { functionName } from '../../value/functions.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { type Lines, NO_LINES, oneLine, takeAcross } from './blocks.ts';

/** One side of a location, as the printer takes it. */
export function placed(location: Location, side: Side): Placed {
  const { parent } = location;
  const depth = parent ? parent.depth + 1 : 0;
  return side === 'received'
    ? {
        value: location.received,
        holder: parent?.receivedShape,
        index: location.receivedIndex,
        depth,
      }
    : {
        value: location.expected,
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
      : context.inline(at.value, room);
  return { ...oneLine(() => context.printer.single(at, text())), standsFor: whole.count };
}

/** `length` of a list's elements, which print as `count` lines. */
export function elements(
  { printer }: ReportContext,
  branch: Branch,
  side: Side,
  first: number,
  length: number,
  count: number,
): Lines {
  const holder = branch[`${side}Shape`];
  const countOf = (offset: number): number => printer.count(holder.part(first + offset), holder);
  const linesOf = (offset: number, skip: number, limit: number): Line[] => {
    const index = first + offset;
    return printer.lines(
      { value: holder.part(index), holder, index, depth: branch.depth + 1 },
      skip,
      limit,
    );
  };
  return { count, take: (skip, limit) => takeAcross(length, countOf, linesOf, skip, limit) };
}
