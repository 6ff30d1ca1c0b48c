import { floor, max } from '../../engine/intrinsics.ts';
import type { Branch } from '../../diff/location.ts';
import type { RenderOptions } from '../../render/model.ts';

const BYTE_LISTS: readonly unknown[] = ['Int8Array', 'Uint8Array', 'Uint8ClampedArray'];
/** More lines of changed bytes than this part of `maxRows` tell a reader nothing more. */
const PART_OF_ROWS = 2 / 25;
const LEAST_LINES = 16;

/** The lines that a report has for two lists of bytes, one to a line, if they differ throughout. */
export function roomForBytes(
  { receivedShape: a, expectedShape: b }: Branch,
  { isReport, maxRows }: RenderOptions,
): number | undefined {
  if (!isReport || !BYTE_LISTS.includes(a.storage) || !BYTE_LISTS.includes(b.storage))
    return undefined;
  const room = max(floor(maxRows * PART_OF_ROWS), LEAST_LINES);
  let changes = 0;
  for (let index = 0; index < max(a.items.length, b.items.length) && changes <= room; index++)
    if (a.items[index] !== b.items[index]) changes++;
  return changes > room ? room : undefined;
}
