// The `actual` and `expected` of a failure, of which editors and reporters make their own diff.

import { whole } from '../dump/printer.ts';
import { type BySide, bySide } from '../diff/text/sides.ts';
import { isObject } from '../engine/intrinsics.ts';
import { isUnreadable } from '../engine/read.ts';
import type { ReportContext } from '../report/context.ts';
import { isMatcher } from '../value/matchers.ts';
import { isPlainArray, isPlainObject } from '../value/plain.ts';
import { DEEPEST, withOnlyDifferences } from './only-differences.ts';

export interface EditorValues {
  readonly actual?: unknown;
  readonly expected?: unknown;
}

/**
 * What stands for plain data. Any other value is printed in all three forms, since runners send a
 * failure between processes, and crash there on a bigint, a function or a cycle.
 *
 * - `printed`: text, as in Vitest's own failures.
 * - `data`: values, as in Jest's.
 * - `given`: the very arguments, for a program that catches the error. They keep every difference.
 */
export type EditorForm = 'printed' | 'data' | 'given';

/** An editor's diff of more is slow and of little use, and the runner keeps it until the run ends. */
const MOST_LINES = 10_000;
/** A string counts as one line for each so many characters. */
const LINE_LENGTH = 100;

/** Nothing if either value is too large. */
export function editorValues(context: ReportContext, form: EditorForm): EditorValues {
  const given = { received: context.received, expected: context.expected };
  if (!isSmall(context, given.received) || !isSmall(context, given.expected)) return {};
  const named = ({ received, expected }: BySide<unknown>): EditorValues => ({
    actual: received,
    expected,
  });
  const isData = form !== 'printed' && areData(given);
  if (isData && form === 'given') return named(given);

  const shown = bySide((side) => withOnlyDifferences(context.differences, side, context.shapes));
  if (typeof shown.received === 'string' && typeof shown.expected === 'string') return named(shown);
  const texts = bySide((side) => printed(context, shown[side]));
  // Where nothing was allowed to differ, there is no need for copies.
  if (isData && texts.expected === printed(context, given.expected)) return named(given);
  return named(form === 'data' && areData(shown) ? shown : texts);
}

function printed({ printer }: ReportContext, value: unknown): string {
  const lines = printer.lines(whole(value), 0, Infinity);
  return lines.map(({ depth, text }) => '  '.repeat(depth) + text).join('\n');
}

/** It stops at the limit, so that a huge value costs no more than one of that size. */
function isSmall({ shapes, printer }: ReportContext, root: unknown): boolean {
  const seen = new Set<object>();
  let room = MOST_LINES;
  const fits = (value: unknown, depth: number): boolean => {
    room -= typeof value === 'string' ? 1 + value.length / LINE_LENGTH : 1;
    if (!isObject(value) || seen.has(value) || isMatcher(value)) return room >= 0;
    seen.add(value);
    const shape = shapes.shapeOf(value);
    if (shape.size > room || depth > DEEPEST) return false;
    for (let index = 0; index < shape.size; index++)
      if (!fits(shape.part(index), depth + 1)) return false;
    return true;
  };
  // A shared part was measured once, but is printed wherever it occurs, between two lines of brackets.
  return fits(root, 0) && printer.count(root) <= 2 * MOST_LINES;
}

/** Whether two values survive JSON. It runs no getter, and a cycle soon takes it too deep. */
function areData({ received, expected }: BySide<unknown>): boolean {
  // A reader may have made a large value look small.
  let room = 4 * MOST_LINES;
  const isData = (value: unknown, depth: number): boolean => {
    if (room-- < 0 || depth > DEEPEST) return false;
    if (!isObject(value)) return !['bigint', 'function', 'symbol'].includes(typeof value);
    if (isUnreadable(value)) return false;
    if (isPlainArray(value) ? value.length > room : !isPlainObject(value)) return false;
    return Object.values(Object.getOwnPropertyDescriptors(value)).every(
      (property) => 'value' in property && isData(property.value, depth + 1),
    );
  };
  return isData(received, 0) && isData(expected, 0);
}
