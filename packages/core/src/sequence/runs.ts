/** A stretch of `length` items on each side, from the given indexes. */
export interface Run {
  readonly received: number;
  readonly expected: number;
  length: number;
}

/** The items from `received` up to `receivedEnd` on one side, and likewise on the other. */
export interface Region {
  readonly received: number;
  readonly receivedEnd: number;
  readonly expected: number;
  readonly expectedEnd: number;
}

export function wholeRegion(receivedLength: number, expectedLength: number): Region {
  return { received: 0, receivedEnd: receivedLength, expected: 0, expectedEnd: expectedLength };
}

/** The items on both sides together. */
export function sizeOf(region: Region): number {
  return region.receivedEnd - region.received + region.expectedEnd - region.expected;
}

/** Appends a run, or lengthens the last one if this continues it. */
export function addRun(runs: Run[], received: number, expected: number, length: number): void {
  if (length === 0) return;
  const last = runs.at(-1);
  if (
    last &&
    last.received + last.length === received &&
    last.expected + last.length === expected
  ) {
    last.length += length;
  } else {
    runs.push({ received, expected, length });
  }
}

export function addRuns(runs: Run[], more: readonly Run[]): void {
  for (const { received, expected, length } of more) addRun(runs, received, expected, length);
}

/** Each run with the gap before it. The last run is empty, and follows the last gap. */
export function* withGaps(
  runs: readonly Run[],
  region: Region,
): Generator<[gap: Region, run: Run]> {
  let { received, expected } = region;
  const closing = { received: region.receivedEnd, expected: region.expectedEnd, length: 0 };
  for (let index = 0; index <= runs.length; index++) {
    const run = runs[index] ?? closing;
    yield [{ received, receivedEnd: run.received, expected, expectedEnd: run.expected }, run];
    received = run.received + run.length;
    expected = run.expected + run.length;
  }
}

/** What lies between the runs. */
export function gapsOf(runs: readonly Run[], region: Region): Region[] {
  const gaps: Region[] = [];
  for (const [gap] of withGaps(runs, region)) if (sizeOf(gap) > 0) gaps.push(gap);
  return gaps;
}
