// Picks the differences for a table, so that no part of a value crowds the others out.

import { firstOf, type Mismatch, mismatchesIn, ownMismatches } from '../../diff/mismatches.ts';
import { type Difference, differs, nodesOf, smallestDifferingNode } from '../../diff/tree.ts';
import { min } from '../../engine/intrinsics.ts';
import type { ReportContext } from '../context.ts';

/** More rows than this add little to the figures above a table. */
export const TABLE_ROWS = 10;
/** A part with many differences gets so many rows before the next part has its turn. */
const LEAST_SHARE = 3;
/** Differences of other kinds get so many rows, however many numbers come before them. */
const ROWS_FOR_OTHERS = 3;

export function isSameMismatch(a: Mismatch, b: Mismatch): boolean {
  return a.node === b.node && a.offset === b.offset;
}

/** The differences to show, in the order of the tree. The worst error is among them, unless the rows only list its first neighbours. */
export function shortlist(
  context: ReportContext,
  root: Difference,
  worst: Mismatch | undefined,
): Mismatch[] {
  const { shapes, renderOptions } = context;
  const most = min(renderOptions.maxRows, TABLE_ROWS);
  const fork = smallestDifferingNode(root);
  // A run of numbers is a stretch of its list, and no part by itself.
  const hasParts = fork.kind === 'branch' && !fork.children.some(({ kind }) => kind === 'numbers');
  const children = hasParts ? fork.children.filter(differs).slice(0, most) : [];
  const parts = [
    (hasParts ? ownMismatches : mismatchesIn)(fork, shapes),
    ...children.map((child) => mismatchesIn(child, shapes)),
  ];
  const shown = sharedOut(
    parts.map((part) => firstOf(part, most)),
    most,
  );

  const isShown = (mismatch: Mismatch): boolean =>
    shown.some((each) => isSameMismatch(each, mismatch));
  const isBesideWorst = ({ location }: Mismatch): boolean =>
    location.parent === worst!.location.parent;
  if (worst && shown.length > 1 && !isShown(worst) && !shown.every(isBesideWorst))
    shown[shown.length - 1] = worst;
  shown.push(
    ...firstOf(othersIn(root, context), ROWS_FOR_OTHERS).filter((other) => !isShown(other)),
  );
  return inTreeOrder(root, shown.slice(0, renderOptions.maxRows));
}

function sharedOut(parts: readonly Mismatch[][], most: number): Mismatch[] {
  const shown = parts.flatMap((part) => part.slice(0, LEAST_SHARE));
  for (let turn = LEAST_SHARE; turn < most; turn++)
    shown.push(...parts.flatMap((part) => part.slice(turn, turn + 1)));
  return shown.slice(0, most);
}

function* othersIn(root: Difference, { shapes }: ReportContext): Generator<Mismatch> {
  const holdsOthers = (node: Difference): boolean => node.counts.others > 0;
  for (const node of nodesOf(root, holdsOthers))
    if (holdsOthers(node)) yield* ownMismatches(node, shapes);
}

function inTreeOrder(root: Difference, mismatches: readonly Mismatch[]): Mismatch[] {
  const waiting = new Set(mismatches.map(({ node }) => node));
  const ordered: Mismatch[] = [];
  for (const node of nodesOf(root, differs)) {
    if (!waiting.delete(node)) continue;
    ordered.push(
      ...mismatches.filter((each) => each.node === node).toSorted((a, b) => a.offset - b.offset),
    );
    if (waiting.size === 0) break;
  }
  return ordered;
}
