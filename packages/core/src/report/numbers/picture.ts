// A text picture of where the errors of a long list or a matrix lie, and how large they are.

import { abs, ceil, floor, INFINITY, isArray, max, min, round } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import { prose } from '../../render/prose.ts';
import { grouped } from '../../text/words.ts';
import { branchAt } from '../../diff/branch-at.ts';
import { doublesOf } from '../../diff/doubles-of.ts';
import { itemMatcher } from '../../diff/item-matcher.ts';
import { type Branch, itemComparer, type Location, locationIn } from '../../diff/location.ts';
import { newSlipBudget, slipsIn } from '../../diff/slips.ts';
import { periodic } from '../../diff/worst-errors.ts';
import { differingPart } from '../causes/search/part.ts';
import type { ReportContext } from '../context.ts';
import { rounded } from '../explain/explanation.ts';

const FEWEST_NUMBERS = 25;
/** A list this short is a point or a pixel, and gets one mark. */
const TUPLE = 4;
const MOST_COLUMNS = 64;
const MOST_ROWS = 12;
const LEVELS = 9;
const INDENT = '  ';

/** The picture of the list or matrix around a number; no lines if there is none, or it is small. */
export function pictureOf(context: ReportContext, number: Location): string[] {
  const axes = axesAround(number);
  const lengths = axes.map(({ expectedShape }) => expectedShape.items.length);
  if (axes.length === 0 || lengths.reduce((a, b) => a * b) < FEWEST_NUMBERS) return [];
  const [rows, columns] = axes.length === 2 ? lengths : [1, lengths[0]];
  const labelWidth = `[${lengths[0] - 1}] `.length;
  const room = min(context.renderOptions.width - INDENT.length - 2 * labelWidth, MOST_COLUMNS);
  if (room < LEVELS) return [];

  const [down, across] = [ceil(rows / MOST_ROWS), ceil(columns / room)];
  const errors = Array.from(
    { length: ceil(rows / down) },
    () => new Float64Array(ceil(columns / across)),
  );
  for (let row = 0; row < rows; row++) {
    const list = axes.length === 2 ? listAt(context, locationIn(axes[0], row, row)) : axes[0];
    if (list?.expectedShape.items.length !== columns) return [];
    if (!addErrors(context, list, errors[floor(row / down)], across)) return [];
  }

  const worst = max(...errors.flatMap((row) => [...row].filter((size) => size < INFINITY)), 0);
  const mark = (size: number): string =>
    size === 0 ? '.' : size === INFINITY ? '!' : String(max(round((size / worst) * LEVELS), 1));
  const lines = errors.map((row) => Array.from(row, mark).join(''));
  const isMatrix = axes.length === 2;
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
export function pictureOfDiff(context: ReportContext): string[] {
  const part = differingPart(context);
  const { differing } = part;
  if (differing.length < 2 || differing[0].location.parent!.receivedShape.isBinary) return [];
  let leaf = differing[0];
  while (leaf.differing.length > 0) leaf = leaf.differing[0];
  const [outermost] = axesAround(leaf.location);
  const isWhole = outermost?.received === part.location.received;
  // After an insertion, a picture would show the cascade that the diff avoids.
  if (!isWhole || slipsIn(outermost, newSlipBudget())) return [];
  return pictureOf(context, leaf.location);
}

/** The list around a number, or the matrix and one of its rows. */
function axesAround(number: Location): Branch[] {
  const lists: Branch[] = [];
  for (let at = number.parent; at && isEvenList(at) && lists.length < 3; at = at.parent)
    lists.push(at);
  if (lists.length > 1 && lists[0].expectedShape.items.length <= TUPLE) lists.shift();
  return lists.slice(0, 2).toReversed();
}

function isEvenList({ receivedShape: a, expectedShape: b, isUnordered, sample }: Branch): boolean {
  return a.kind === 'list' && !isUnordered && !sample && a.items.length === b.items.length;
}

function listAt(context: ReportContext, location: Location): Branch | undefined {
  const branch = branchAt(context.shapes, location);
  return branch && isEvenList(branch) ? branch : undefined;
}

/** Raises each mark to the worst error of its `across` items. False if they are not all numbers. */
function addErrors(
  context: ReportContext,
  list: Branch,
  marks: Float64Array,
  across: number,
  isTuple: boolean = false,
): boolean {
  const same = itemMatcher(list);
  const [a, b] = [doublesOf(list.receivedShape), doublesOf(list.expectedShape)];
  if (a && b) {
    const circle = periodic(itemComparer(list)?.rules.leaves);
    for (let index = 0; index < a.length; index++) {
      const size = circle ? circle.distance(a[index], b[index]) : abs(a[index] - b[index]);
      const at = floor(index / across);
      if (!(size <= marks[at]) && !same(index, index))
        marks[at] = size < INFINITY ? size : INFINITY;
    }
    return true;
  }
  for (let index = 0; index < list.expectedShape.items.length; index++) {
    const at = floor(index / across);
    if (!isTuple && isOutdone(list, index, marks[at])) continue;
    if (same(index, index)) continue;
    const tuple = isTuple ? undefined : listAt(context, locationIn(list, index, index));
    if (!tuple || !addErrors(context, tuple, marks.subarray(at), INFINITY, true)) return false;
  }
  return true;
}

/** Whether two plain points are no further apart than a mark shows already, which spares opening them. */
function isOutdone({ receivedShape, expectedShape }: Branch, index: number, mark: number): boolean {
  const [a, b] = [receivedShape.part(index), expectedShape.part(index)];
  if (!isArray(a) || !isArray(b) || a.length !== b.length || a.length > TUPLE) return false;
  for (let at = 0; at < a.length; at++) {
    const [x, y] = [read(a, at), read(b, at)];
    if (typeof x !== 'number' || typeof y !== 'number' || !(abs(x - y) <= mark)) return false;
  }
  return true;
}
