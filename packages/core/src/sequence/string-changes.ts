import { DIFF_DELETE, DIFF_EQUAL, diffStringsRaw } from 'jest-diff';
import { abs, max } from '../engine/intrinsics.ts';
import { commonEnds, splitsPair } from '../text/code-points.ts';
import { addRun, type Region, type Run, sizeOf, wholeRegion, withGaps } from './runs.ts';

/** jest-diff's search is quadratic and has no budget, so it gets no more than this of each side. */
const LONGEST_SEARCHED = 200;
const SAMPLE = 16;
const LOOK_AHEAD = 4000;
const MOST_RESYNCS = 20;

/**
 * The stretches in which two strings differ, in whole code points. With `tidy`, changes that only
 * a stray character or two keep apart are joined.
 */
export function stringChanges(received: string, expected: string, tidy: boolean): Region[] {
  const { start, end } = commonEnds(received, expected);
  const a = received.slice(start, received.length - end);
  const b = expected.slice(start, expected.length - end);
  const isShort = a.length <= LONGEST_SEARCHED && b.length <= LONGEST_SEARCHED;
  const runs = isShort ? runsBySearch(a, b, tidy) : runsBySampling(a, b);

  const changes: Region[] = [];
  for (const [gap] of withGaps(runs, wholeRegion(a.length, b.length))) {
    if (sizeOf(gap) === 0) continue;
    const before = splitsPair(a, gap.received) || splitsPair(b, gap.expected) ? 1 : 0;
    const after = splitsPair(a, gap.receivedEnd) || splitsPair(b, gap.expectedEnd) ? 1 : 0;
    changes.push({
      received: start + gap.received - before,
      receivedEnd: start + gap.receivedEnd + after,
      expected: start + gap.expected - before,
      expectedEnd: start + gap.expectedEnd + after,
    });
  }
  return changes;
}

function runsBySearch(a: string, b: string, tidy: boolean): Run[] {
  const runs: Run[] = [];
  let [i, j] = [0, 0];
  for (const { 0: operation, 1: text } of diffStringsRaw(a, b, tidy)) {
    if (operation === DIFF_EQUAL) addRun(runs, i, j, text.length);
    if (operation === DIFF_EQUAL || operation === DIFF_DELETE) i += text.length;
    if (operation !== DIFF_DELETE) j += text.length;
  }
  return runs;
}

/** Finds the first few changes in long strings; whatever follows them counts as one more. */
function runsBySampling(a: string, b: string): Run[] {
  const runs: Run[] = [];
  let [i, j] = [0, 0];
  for (let resyncs = 0; resyncs < MOST_RESYNCS; resyncs++) {
    const skips = nearestAgreement(a.slice(i, i + LOOK_AHEAD), b.slice(j, j + LOOK_AHEAD));
    if (skips === undefined) break;
    i += skips[0];
    j += skips[1];
    const { start: length } = commonEnds(a.slice(i), b.slice(j));
    addRun(runs, i, j, length);
    i += length;
    j += length;
  }
  return runs;
}

/** The fewest characters to skip on each side before the two agree again. */
function nearestAgreement(a: string, b: string): [number, number] | undefined {
  let best: [number, number] | undefined;
  let bestCost = Infinity;
  for (let i = 0; i + SAMPLE <= a.length && i < bestCost; i += i < 4 * SAMPLE ? 1 : SAMPLE) {
    const j = b.indexOf(a.slice(i, i + SAMPLE));
    // Repetitive text agrees in many ways. A replacement is the likeliest of them.
    const cost = max(i, j) + abs(i - j);
    if (b.startsWith(a.slice(i, i + SAMPLE), i)) return [i, i];
    if (j >= 0 && cost < bestCost) [best, bestCost] = [[i, j], cost];
  }
  return best;
}
