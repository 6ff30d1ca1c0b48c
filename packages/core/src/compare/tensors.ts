import { isArray, stringKeys } from '../engine/intrinsics.ts';
import { isIndex } from '../value/plain.ts';
import type { Shape, Sparse } from '../value/shape.ts';
import type { Rules } from './rules.ts';

export type Runs = readonly ArrayLike<unknown>[];

/**
 * The elements of two tensors of one shape, if they are stored in like pieces and no rule needs their
 * rows. Comparing those pieces in turn then gives the verdict.
 */
export function pairedRuns(
  rules: Rules,
  received: Shape,
  expected: Shape,
): [received: Runs, expected: Runs] | undefined {
  if (rules.paths || rules.runner?.test) return undefined;
  const a = expected.tensor?.runs && received.tensor?.runs?.();
  const b = a && expected.tensor?.runs?.();
  if (!a || !b || a.length !== b.length) return undefined;
  return a.every((run, index) => run.length === b[index].length) ? [a, b] : undefined;
}

/** A huge sparse matrix, with as many of its zeros as the other value has cells to hold them against. */
export function besideMatrix(other: Shape, shape: Shape): Shape {
  if (shape.tensor?.sparse === undefined) return shape;
  const { sparse, dimensions } = shape.tensor;
  const ownFields = shape.keys.flatMap((key, index) =>
    typeof key === 'string' && isIndex(key) ? [] : [{ key, value: shape.fields[index] }],
  );
  let result: Shape;
  if (other.tensor?.sparse) result = withCellsOf(other.tensor.sparse, sparse, shape);
  else if (hasDimensions(other, dimensions)) result = sparse.listed();
  else return shape;
  result.lineage = shape.lineage;
  for (const { key, value } of ownFields) result.addField(key, value);
  return result;
}

function hasDimensions(shape: Shape, [height, width]: readonly number[]): boolean {
  if (shape.kind !== 'list' || shape.items.length !== height) return false;
  const row = shape.part(0);
  return (isArray(row) || ArrayBuffer.isView(row)) && (row as unknown[]).length === width;
}

function withCellsOf(other: Sparse, { cells, zero }: Sparse, shape: Shape): Shape {
  const rows = stringKeys({ ...other.cells, ...cells });
  const widened = shape.copy();
  widened.keys = rows;
  widened.fields = rows.map((row) => {
    const filled = { ...cells[row] };
    for (const column of stringKeys(other.cells[row] ?? {})) {
      if (!(column in filled)) filled[column] = zero;
    }
    return filled;
  });
  return widened;
}
