import { nodeModule } from './host.ts';
import { ownValues } from './intrinsics.ts';

/** For a shorter array, listing its values is quicker than a call of Node's printer. */
const WORTH_ASKING_NODE = 500;
const inspect = nodeModule<{ inspect: (value: unknown, options: object) => string }>(
  'util',
)?.inspect;
const NOTHING_BUT_ITEMS = /^\[ \.\.\. \d+ more items \]$/;

/**
 * Whether an array is certain to have no other keys. Listing its keys would make a string of each
 * index. Benchmark row: "1M numbers in a plain array, exactly equal".
 */
export function holdsOnlyElements(array: readonly unknown[]): boolean {
  try {
    // The language cannot skip the indexes, but Node's printer can, in constant time and memory.
    if (array.length > WORTH_ASKING_NODE && inspect) {
      return NOTHING_BUT_ITEMS.test(
        inspect(array, { maxArrayLength: 0, depth: 0, customInspect: false, colors: false }),
      );
    }
    return ownValues(array).length === array.length && !array.includes(undefined);
  } catch {
    return false;
  }
}

const TAKES_NO_KEY = Object.freeze(Object.create(null)) as object;
const { assign } = Object;

/**
 * Throws if either object has an own enumerable key. Listing symbols takes four times as long.
 * Benchmark row: "50,000 Dates".
 */
export function refuseAnyKey(a: object, b: object): void {
  assign(TAKES_NO_KEY, a, b);
}
