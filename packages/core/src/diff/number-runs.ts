// The builder's shortcut: stretches of doubles, or of short rows of them, become one node.
// Benchmark rows: "A report on 1M numbers" and "1M short rows".

import type { Comparer } from '../compare/comparer.ts';
import type { Rules } from '../compare/rules.ts';
import {
  getOwnPropertySymbols,
  getPrototypeOf,
  isArray,
  isObject,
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
/** Among this many, cells that are not numbers may differ too, though no cause is then sought in them. */
const VERY_MANY_ROWS = 50_000;
/** A longer row is a long list itself, and pays for its own node. */
const LONGEST_ROW = 32;

interface Numbers
  extends Pick<NumbersNode, 'length' | 'rows' | 'receivedNumbers' | 'expectedNumbers'> {
  /** How many of the listed cells are no numbers, and the offsets of those that differ. */
  readonly otherCells?: number;
  readonly othersOff?: readonly number[];
}

/** The node for as many items, from the start of a run, as fit into one; nothing if none do. */
export function numbersIn(
  branch: Branch,
  run: Run,
  shapes: DisplayReader | undefined,
): NumbersNode | undefined {
  const comparer = itemComparer(branch);
  if (!comparer?.rules.settings.usesShortcuts || comparer.rules.isIgnored) return undefined;
  const found = doublesIn(branch, run) ?? rowsIn(branch, run, comparer, shapes);
  if (found === undefined) return undefined;
  const { otherCells = 0, othersOff = [], ...numbers } = found;
  const { receivedNumbers: a, expectedNumbers: b } = numbers;
  const isOff = new NativeUint8Array(a.length);
  const numbersOff = markOff(a, b, doubleMatcher(comparer), isOff);
  for (const offset of othersOff) isOff[offset] = 1;
  const counts = {
    numbers: a.length - otherCells,
    numbersOff,
    others: othersOff.length,
    repeats: 0,
  };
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

/** Rows are plain lists or records with the same keys, which hold only primitives. */
function rowsIn(
  { receivedShape: a, expectedShape: b }: Branch,
  run: Run,
  comparer: Comparer,
  shapes: DisplayReader | undefined,
): Numbers | undefined {
  const { rules } = comparer;
  if (run.length < MANY_ROWS || !hasOneRuleForAllCells(rules)) return undefined;
  const [first, firstExpected] = [a.part(run.received), b.part(run.expected)];
  const cellsOf = cellReader(first, first, rules, shapes);
  const expectedCellsOf = cellsOf && cellReader(firstExpected, first, rules, shapes);
  const [model, expectedModel] = [cellsOf?.(first), expectedCellsOf?.(firstExpected)];
  if (!cellsOf || !expectedCellsOf || !model || !expectedModel) return undefined;
  const holdsNumber = model.map((cell) => typeof cell === 'number');
  const takesOthers =
    run.length >= VERY_MANY_ROWS &&
    rules.settings.outliers === undefined &&
    model.some((cell, at) => !holdsNumber[at] && cell !== expectedModel[at]);
  const columns = [...model.keys()].filter((at) => holdsNumber[at] || takesOthers);
  if (columns.length === 0) return undefined;

  const fits = (cell: unknown, other: unknown, at: number): boolean =>
    holdsNumber[at]
      ? typeof cell === 'number' && typeof other === 'number'
      : isPlainCell(cell) && (takesOthers ? isPlainCell(other) : cell === other);
  const [receivedNumbers, expectedNumbers, othersOff]: number[][] = [[], [], []];
  let length = 0;
  for (; length < run.length; length++) {
    const cells = cellsOf(read(a.items, run.received + length));
    const others = cells && expectedCellsOf(read(b.items, run.expected + length));
    if (cells?.length !== model.length || others?.length !== model.length) break;
    if (!cells.every((cell, at) => fits(cell, others[at], at))) break;
    for (const at of columns) {
      if (!holdsNumber[at] && !comparer.equal(cells[at], others[at]))
        othersOff.push(receivedNumbers.length);
      receivedNumbers.push(holdsNumber[at] ? (cells[at] as number) : 0);
      expectedNumbers.push(holdsNumber[at] ? (others[at] as number) : 0);
    }
  }
  const rows = { size: model.length, columns };
  const otherCells = length * columns.filter((at) => !holdsNumber[at]).length;
  return length > 0
    ? { length, rows, receivedNumbers, expectedNumbers, otherCells, othersOff }
    : undefined;
}

type Cells = readonly unknown[];

function hasOneRuleForAllCells(rules: Rules): boolean {
  const { paths, runner, pickKeys, allUnordered, readers, isNegated, numbersInText, leeway } =
    rules;
  const readsText = numbersInText || leeway.parseText.length > 0;
  return !(
    paths ||
    runner?.test ||
    pickKeys ||
    allUnordered ||
    readers.length > 0 ||
    isNegated ||
    readsText
  );
}

/** Whether a cell is neither a number nor a container. `undefined` may be a hole. */
function isPlainCell(cell: unknown): boolean {
  return cell === null || typeof cell === 'string' || typeof cell === 'boolean';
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
