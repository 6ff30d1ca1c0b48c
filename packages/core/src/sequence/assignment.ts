import { INFINITY } from '../engine/intrinsics.ts';
import { UNPAIRED } from './pairing.ts';

/**
 * For each row of a square table of finite costs, its column in the pairing that costs least in all.
 * This is the Hungarian method, which takes cubic time.
 */
export function cheapestAssignment(costs: readonly (readonly number[])[]): number[] {
  const size = costs.length;
  const rowPrices = new Float64Array(size);
  const columnPrices = new Float64Array(size + 1);
  // The column past the last holds each row while it looks for a real one.
  const owners = new Int32Array(size + 1).fill(UNPAIRED);
  for (let newcomer = 0; newcomer < size; newcomer++) {
    const slack = new Float64Array(size).fill(INFINITY);
    const cameFrom = new Int32Array(size);
    const isReached = new Uint8Array(size + 1);
    let column = size;
    owners[column] = newcomer;
    while (owners[column] !== UNPAIRED) {
      isReached[column] = 1;
      const row = owners[column];
      let nearest = UNPAIRED;
      for (let next = 0; next < size; next++) {
        if (isReached[next]) continue;
        const cost = costs[row][next] - rowPrices[row] - columnPrices[next];
        if (cost < slack[next]) [slack[next], cameFrom[next]] = [cost, column];
        if (nearest === UNPAIRED || slack[next] < slack[nearest]) nearest = next;
      }
      const step = slack[nearest];
      for (let each = 0; each <= size; each++) {
        if (isReached[each]) {
          rowPrices[owners[each]] += step;
          columnPrices[each] -= step;
        } else {
          slack[each] -= step;
        }
      }
      column = nearest;
    }
    for (; column !== size; column = cameFrom[column]) owners[column] = owners[cameFrom[column]];
  }
  return costs.map((_, row) => owners.indexOf(row));
}
