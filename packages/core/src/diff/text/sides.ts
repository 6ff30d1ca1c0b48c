import type { Region } from '../../sequence/runs.ts';
import type { Span } from '../../text/line.ts';
import type { Side } from '../../value/shape.ts';

export type BySide<Value> = Readonly<Record<Side, Value>>;

export function bySide<Value>(make: (side: Side) => Value): BySide<Value> {
  return { received: make('received'), expected: make('expected') };
}

export function regionOf([received, receivedEnd]: Span, [expected, expectedEnd]: Span): Region {
  return { received, receivedEnd, expected, expectedEnd };
}

export function spanIn(region: Region, side: Side): Span {
  return [region[side], region[`${side}End`]];
}

/** A region that was counted from the start of `outer`, counted as that is. */
export function shifted(region: Region, outer: Region): Region {
  return regionOf(
    [outer.received + region.received, outer.received + region.receivedEnd],
    [outer.expected + region.expected, outer.expected + region.expectedEnd],
  );
}
