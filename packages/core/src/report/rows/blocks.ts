import { max, min } from '../../engine/intrinsics.ts';
import type { Line } from '../../text/line.ts';
import type { Location } from '../../diff/location.ts';
import type { Side } from '../../value/shape.ts';

/** Lines that are counted now and printed only if they come to be shown. */
export interface Lines {
  readonly count: number;
  /** How many lines of the dump they are short for. */
  readonly standsFor?: number;
  take(skip: number, limit: number): readonly Line[];
}

/** Lines of the two sides, to be set side by side from the top. */
export interface Block {
  readonly changed: boolean;
  readonly received: Lines;
  readonly expected: Lines;
  /** The path that it is in. */
  readonly place?: (() => string) | undefined;
  /** How many of a change's rows are worth showing. */
  readonly mostRows?: number;
}

export function linesFrom(count: number, lineAt: (index: number) => Line): Lines {
  return {
    count,
    take: (skip, limit) =>
      Array.from({ length: min(limit, count - skip) }, (_, index) => lineAt(skip + index)),
  };
}

export function oneLine(line: () => Line): Lines {
  return linesFrom(1, line);
}

export const NO_LINES: Lines = { count: 0, take: () => [] };

/** Goes through parts that follow each other, taking lines from only those that are wanted. */
export function takeAcross<Item>(
  parts: number,
  countOf: (part: number) => number,
  take: (part: number, skip: number, limit: number) => readonly Item[],
  skip: number,
  limit: number,
): Item[] {
  const taken: Item[] = [];
  let toSkip = skip;
  for (let part = 0; part < parts && taken.length < limit; part++) {
    const count = countOf(part);
    if (count > toSkip)
      for (const item of take(part, toSkip, limit - taken.length)) taken.push(item);
    toSkip = max(toSkip - count, 0);
  }
  return taken;
}

/** Where two sides would print alike, the received one gets the reason as a comment. */
export function withReasonIfAlike(block: Block, reason: () => string): Block {
  const firstOf = (lines: Lines): string | undefined => lines.take(0, 1)[0]?.text;
  return withComment(block, () =>
    firstOf(block.received) === firstOf(block.expected) ? reason() : undefined,
  );
}

/** An item that has moved, where one side has it. It went from its expected place to the other. */
export function movedBlock(location: Location, side: Side, lines: Lines): Block {
  const block = { changed: true, received: NO_LINES, expected: NO_LINES, [side]: lines };
  return withComment(block, () =>
    side === 'received'
      ? `moved from [${location.expectedIndex}]`
      : `moved to [${location.receivedIndex}]`,
  );
}

/** Puts a comment after the first line of a block. */
export function withComment(block: Block, comment: () => string | undefined): Block {
  const side = block.received.count > 0 ? 'received' : 'expected';
  const take: Lines['take'] = (skip, limit) => {
    const lines = block[side].take(skip, limit);
    const text = skip === 0 && lines.length > 0 ? comment() : undefined;
    return text === undefined ? lines : lines.with(0, { ...lines[0], comment: text });
  };
  return { ...block, [side]: { ...block[side], take } };
}

export function blockOf(changed: boolean, linesOf: (side: Side) => Lines): Block {
  return { changed, received: linesOf('received'), expected: linesOf('expected') };
}
