import { floor, isInteger, sqrt } from '../../engine/intrinsics.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { type Doubles, doublesOf } from '../../diff/doubles.ts';
import { doubleMatcher, itemMatcher } from '../../diff/doubles.ts';
import type { Location } from '../../diff/location.ts';
import { type Branch, itemComparer, locationIn } from '../../diff/location.ts';
import type { Shape } from '../../value/shape.ts';
import { type Proposal, REARRANGEMENT } from './cause.ts';
import type { Failure } from './search/failure.ts';

/** A shorter flat list that is transposed just has two items swapped. */
const SMALLEST_FLAT_SIDE = 3;

export function transposed(failure: Failure): Proposal[] {
  const { labels, lists } = failure;
  if (lists === undefined) return [];
  const statement = `${labels.received} is ${labels.expected} transposed`;
  const side = sqrt(lists.expectedShape.items.length);
  const nested = {
    statement,
    complexity: REARRANGEMENT,
    confirm: () => failure.everyList((each) => isTransposed(failure, each)),
  };
  // Graphics libraries keep a square matrix in one list.
  const flat = {
    statement: `${statement}, as a matrix of ${side} by ${side}`,
    complexity: REARRANGEMENT,
    confirm: () => failure.everyList((each) => isFlatTransposed(each, side)),
  };
  return isInteger(side) && side >= SMALLEST_FLAT_SIDE ? [nested, flat] : [nested];
}

function isTransposed(failure: Failure, matrices: Branch): boolean {
  const columns = matrices.receivedShape.items.length;
  const rows = matrices.expectedShape.items.length;
  const receivedRows: { shape: Shape; doubles: Doubles | undefined }[] = [];
  for (let row = 0; row < rows; row++) {
    const lists = columns > 0 ? failure.listsAt(rowsAt(matrices, 0, row)) : undefined;
    if (lists?.expectedShape.items.length !== columns) return false;
    const forAll = itemComparer(lists);
    const match = forAll && doubleMatcher(forAll);
    const expected = doublesOf(lists.expectedShape);
    for (let column = 0; column < columns; column++) {
      if (row === 0) {
        const shape = failure.listsAt(rowsAt(matrices, column, 0))?.receivedShape;
        if (shape?.items.length !== rows) return false;
        receivedRows.push({ shape, doubles: doublesOf(shape) });
      }
      const { shape, doubles } = receivedRows[column];
      const matches =
        match && doubles && expected
          ? match(doubles[row], expected[column])
          : locationIn(lists, UNPAIRED, column).comparer.equal(
              shape.part(row),
              lists.expectedShape.part(column),
            );
      if (!matches) return false;
    }
  }
  return rows > 0;
}

/** Two rows, under the rules for the expected one. */
function rowsAt(matrices: Branch, received: number, expected: number): Location {
  const { comparer } = locationIn(matrices, UNPAIRED, expected);
  return { ...locationIn(matrices, received, expected), comparer };
}

function isFlatTransposed(lists: Branch, side: number): boolean {
  const length = side * side;
  if ([lists.receivedShape, lists.expectedShape].some(({ items }) => items.length !== length))
    return false;
  const same = itemMatcher(lists);
  for (let index = 0; index < length; index++) {
    if (!same((index % side) * side + floor(index / side), index)) return false;
  }
  return true;
}
