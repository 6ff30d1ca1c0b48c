// A text picture of where the errors of a long list or a matrix lie, and how large they are.

import type { Branch, Location } from '../../diff/location.ts';
import { firstOf, mismatchesIn } from '../../diff/mismatches.ts';
import { type BranchNode, type Difference, differenceCount, differs } from '../../diff/tree.ts';
import { errorAt, periodicRule } from '../../diff/worst-errors.ts';
import { abs, ceil, floor, INFINITY, max, min, round } from '../../engine/intrinsics.ts';
import { prose } from '../../render/prose.ts';
import { grouped } from '../../text/words.ts';
import type { ReportContext } from '../context.ts';
import { rounded } from '../explain/explanation.ts';

/** The rows show enough of a smaller list. */
const FEWEST_NUMBERS = 25;
/** A list this short is a point or a pixel, and gets one mark. */
const TUPLE = 4;
/** The picture fits a narrow terminal, and half a screen. */
const [MOST_COLUMNS, MOST_ROWS] = [64, 12];
/** An error is one digit. */
const LEVELS = 9;
const INDENT = '  ';

/** The picture of the list or matrix around a number; no lines if there is none, or it is small. */
export function pictureOf(context: ReportContext, number: Location): string[] {
  const axes = axesAround(number);
  const lengths = axes.map(({ expectedShape }) => expectedShape.items.length);
  if (axes.length === 0 || lengths.reduce((a, b) => a * b) < FEWEST_NUMBERS) return [];
  const isMatrix = axes.length === 2;
  const [rows, columns] = isMatrix ? lengths : [1, lengths[0]];
  const labelWidth = `[${lengths[0] - 1}] `.length;
  const room = min(context.renderOptions.width - INDENT.length - 2 * labelWidth, MOST_COLUMNS);
  const outermost = axes[0] as BranchNode;
  if (room < LEVELS || !(outermost.counts?.numbersOff > 1)) return [];

  const [down, across] = [ceil(rows / MOST_ROWS), ceil(columns / room)];
  const errors = Array.from(
    { length: ceil(rows / down) },
    () => new Float64Array(ceil(columns / across)),
  );
  const isWhole = eachError(outermost, axes.length, (index, innerIndex, size) => {
    const marks = errors[isMatrix ? floor(index / down) : 0];
    const at = floor((isMatrix ? innerIndex : index) / across);
    // Two zeros of other signs are off by nothing, but they do not match.
    if (!(size <= marks[at]) || size === 0)
      marks[at] = size < INFINITY ? max(size, marks[at], Number.MIN_VALUE) : INFINITY;
  });
  if (!isWhole) return [];

  const worst = max(...errors.flatMap((row) => [...row].filter((size) => size < INFINITY)), 0);
  const mark = (size: number): string =>
    size === 0 ? '.' : size === INFINITY ? '!' : String(max(round((size / worst) * LEVELS), 1));
  const lines = errors.map((row) => Array.from(row, mark).join(''));
  const legend = [
    down * across > 1 && `${isMatrix ? `${down}x${across}` : grouped(across)} to a mark`,
    '. matches',
    worst > 0 && `1 to 9 is an error of up to ${rounded(worst)}`,
    lines.some((line) => line.includes('!')) && '! is not finite',
  ];
  const title = `Where${axes[0].parent ? ` in ${context.pathOf(axes[0])}` : ''}`;
  return [
    ...prose(`${title} (${legend.filter(Boolean).join(', ')}):`, context.renderOptions),
    ...lines.map((line, row) =>
      isMatrix
        ? `${INDENT}${`[${row * down}] `.padStart(labelWidth)}${line}`
        : `${INDENT}[0] ${line} [${columns - 1}]`,
    ),
  ];
}

/** For a diff: the picture of the one list or matrix that differs, if there is one. */
export function pictureOfDiff(context: ReportContext, root: Difference): string[] {
  const [first] = firstOf(mismatchesIn(root, context.shapes), 1);
  const outermost = first && (axesAround(first.location).at(0) as BranchNode | undefined);
  const isAll = outermost?.counts?.numbersOff === differenceCount(root);
  return isAll && !outermost.receivedShape.isBinary ? pictureOf(context, first.location) : [];
}

/** The list around a number, or the matrix and one of its rows. */
function axesAround(number: Location): Branch[] {
  const lists: Branch[] = [];
  for (let at = number.parent; at && isEvenList(at) && lists.length < 3; at = at.parent)
    lists.push(at);
  if (lists.length > 1 && lists[0].expectedShape.items.length <= TUPLE) lists.shift();
  return lists.slice(0, 2).toReversed();
}

function isEvenList({ receivedShape: a, expectedShape: b, isUnordered, pairing }: Branch): boolean {
  return a.kind === 'list' && !isUnordered && !pairing && a.items.length === b.items.length;
}

/**
 * Tells of each number that is off: its item's index, its index in that item, and its error. False if
 * anything else differs, since a picture would then mislead.
 *
 * @param levels How many levels of lists may lie below this one.
 */
function eachError(
  list: BranchNode,
  levels: number,
  onError: (index: number, innerIndex: number, size: number) => void,
): boolean {
  if (list.counts.others + list.counts.repeats > 0) return false;
  return list.children.filter(differs).every((item) => {
    const index = item.receivedIndex;
    if (item.kind === 'branch')
      return (
        levels > 0 &&
        isEvenList(item) &&
        eachError(item, levels - 1, (inner, _, size) => onError(index, inner, size))
      );
    if (item.kind !== 'numbers') {
      if (typeof item.received === 'string') return false;
      onError(index, 0, errorAt({ location: item }).absolute);
      return true;
    }
    const { receivedNumbers: a, expectedNumbers: b, isOff, rows } = item;
    const circle = periodicRule(item.comparer.rules);
    const width = rows?.columns.length ?? 1;
    for (let offset = 0; offset < isOff.length; offset++) {
      if (isOff[offset] === 0) continue;
      const size = circle ? circle.distance(a[offset], b[offset]) : abs(a[offset] - b[offset]);
      if (rows) onError(index + floor(offset / width), rows.columns[offset % width], size);
      else onError(index + offset, 0, size);
    }
    return true;
  });
}
