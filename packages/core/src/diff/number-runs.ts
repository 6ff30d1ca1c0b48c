// The builder's shortcut: stretches of doubles, or of short rows of them, become one node.
// Benchmark rows: "A report on 1M numbers" and "1M short rows".

import type { Rules } from '../compare/rules.ts';
import {
  getOwnPropertySymbols,
  getPrototypeOf,
  isArray,
  isObject,
  isPrimitive,
  isView,
  NativeUint8Array,
  ownValues,
  stringKeys,
} from '../engine/intrinsics.ts';
import { isUnreadable, read } from '../engine/read.ts';
import type { Run } from '../sequence/runs.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isInstance, sameNames } from '../value/plain.ts';
import { hasPlainMark } from '../value/readers/index.ts';
import { type Doubles, doubleMatcher, doublesOf, type PairPredicate } from './doubles.ts';
import { type Branch, itemComparer, locationIn } from './location.ts';
import { type NumbersNode, nodeAt } from './tree.ts';

/** Fewer rows are quick enough as nodes of their own. */
const MANY_ROWS = 1000;
/** A longer row is a long list itself, and pays for its own node. */
const LONGEST_ROW = 32;

type Numbers = Pick<NumbersNode, 'length' | 'rows' | 'receivedNumbers' | 'expectedNumbers'>;

/** The node for as many items, from the start of a run, as fit into one; nothing if none do. */
export function numbersIn(
  branch: Branch,
  run: Run,
  shapes: DisplayReader | undefined,
): NumbersNode | undefined {
  const comparer = itemComparer(branch);
  if (!comparer?.rules.settings.usesShortcuts || comparer.rules.isIgnored) return undefined;
  // Each item would have a nearest variant of its own.
  if (comparer.rules.symmetries.length > 0) return undefined;
  const numbers = doublesIn(branch, run) ?? rowsIn(branch, run, comparer.rules, shapes);
  if (numbers === undefined) return undefined;
  const { receivedNumbers: a, expectedNumbers: b } = numbers;
  const isOff = new NativeUint8Array(a.length);
  const numbersOff = markOff(a, b, doubleMatcher(comparer), isOff);
  const counts = { numbers: a.length, numbersOff, others: 0, repeats: 0 };
  return nodeAt('numbers', locationIn(branch, run.received, run.expected), {
    counts,
    isOff,
    ...numbers,
  });
}

function markOff(a: Doubles, b: Doubles, match: PairPredicate, isOff: Uint8Array): number {
  let count = 0;
  for (let index = 0; index < isOff.length; index++) {
    if (match(a[index], b[index])) continue;
    isOff[index] = 1;
    count++;
  }
  return count;
}

function doublesIn(branch: Branch, { received, expected, length }: Run): Numbers | undefined {
  const a = doublesOf(branch.receivedShape);
  const b = a && doublesOf(branch.expectedShape);
  if (!a || !b) return undefined;
  const stretch = (list: Doubles, start: number): Doubles => {
    if (length === list.length) return list;
    return isView(list)
      ? (list as unknown as Float64Array).subarray(start, start + length)
      : Float64Array.from({ length }, (_, offset) => list[start + offset]);
  };
  const [receivedNumbers, expectedNumbers] = [stretch(a, received), stretch(b, expected)];
  return { length, rows: undefined, receivedNumbers, expectedNumbers };
}

/** Rows are plain lists or records with the same keys, which differ in nothing but their numbers. */
function rowsIn(
  { receivedShape: a, expectedShape: b }: Branch,
  run: Run,
  rules: Rules,
  shapes: DisplayReader | undefined,
): Numbers | undefined {
  const isOrdinary = !(rules.paths ?? rules.runner?.test ?? rules.pickKeys) && !rules.allUnordered;
  if (run.length < MANY_ROWS || !isOrdinary || rules.readers.length > 0 || rules.isNegated)
    return undefined;
  const [first, firstExpected] = [a.part(run.received), b.part(run.expected)];
  const cellsOf = cellReader(first, first, rules, shapes);
  const expectedCellsOf = cellsOf && cellReader(firstExpected, first, rules, shapes);
  const model = cellsOf?.(first);
  if (!cellsOf || !expectedCellsOf || !model) return undefined;
  const columns = [...model.keys()].filter((at) => typeof model[at] === 'number');
  if (columns.length === 0) return undefined;

  const [receivedNumbers, expectedNumbers]: number[][] = [[], []];
  let length = 0;
  for (; length < run.length; length++) {
    const cells = cellsOf(read(a.items, run.received + length));
    const others = cells && expectedCellsOf(read(b.items, run.expected + length));
    if (!cells || !others || !differOnlyInNumbers(cells, others, model)) break;
    for (const at of columns) {
      receivedNumbers.push(cells[at] as number);
      expectedNumbers.push(others[at] as number);
    }
  }
  const rows = { size: model.length, columns };
  return length > 0 ? { length, rows, receivedNumbers, expectedNumbers } : undefined;
}

type Cells = readonly unknown[];

function differOnlyInNumbers(cells: Cells, others: Cells, model: Cells): boolean {
  if (cells.length !== model.length || others.length !== model.length) return false;
  for (let at = 0; at < model.length; at++) {
    const cell = cells[at];
    const fits =
      typeof model[at] === 'number'
        ? typeof cell === 'number' && typeof others[at] === 'number'
        : cell === others[at] &&
          isPrimitive(cell) &&
          typeof cell !== 'number' &&
          cell !== undefined;
    if (!fits) return false;
  }
  return true;
}

/**
 * A function that gives the parts of any row that is made like `row`, in the order in which those of
 * `model` are shown. Nothing if `row` is not plain and short, or has other keys than `model`.
 */
function cellReader(
  row: unknown,
  model: unknown,
  rules: Rules,
  shapes: DisplayReader | undefined,
): ((row: unknown) => Cells | undefined) | undefined {
  if (!isObject(row) || !isObject(model) || isUnreadable(row) || isInstance(row)) return undefined;
  const isList = isArray(row);
  const keys = isList ? [] : stringKeys(row);
  if (isArray(model) !== isList || (isList ? row : keys).length > LONGEST_ROW) return undefined;
  const shown = isList ? keys : (shapes?.shapeOf(model).keys ?? stringKeys(model));
  const order = shown.map((key) => keys.indexOf(key as string));
  if (order.length !== keys.length || order.includes(-1)) return undefined;

  // Listing an array's keys takes longer than all the rest, and the tolerant matchers ignore them.
  const listCells = (list: Cells): Cells | undefined =>
    rules.ignoresTypes || (stringKeys(list).length === list.length && !hasSymbols(list))
      ? [...list]
      : undefined;
  const recordCells = (record: object): Cells | undefined => {
    if (!sameNames(stringKeys(record), keys) || hasSymbols(record)) return undefined;
    const values = ownValues(record);
    return order.map((at) => values[at]);
  };
  const prototype = getPrototypeOf(row);
  return (other) => {
    try {
      if (!isObject(other) || getPrototypeOf(other) !== prototype || hasPlainMark(other))
        return undefined;
      return isList ? listCells(other as Cells) : recordCells(other);
    } catch {
      // A getter or a proxy threw, which the general path reports.
      return undefined;
    }
  };
}

function hasSymbols(row: object): boolean {
  return getOwnPropertySymbols(row).length > 0;
}
