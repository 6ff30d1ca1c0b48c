// Refines two lines that differ into the spans that do, by words or by characters.

import { DIFF_DELETE, DIFF_EQUAL, diffStringsRaw } from 'jest-diff';
import { abs, max } from '../../engine/intrinsics.ts';
import { align, type Budget } from '../../sequence/align.ts';
import { addRun, gapsOf, type Region, type Run, wholeRegion } from '../../sequence/runs.ts';
import { commonEnds, splitsPair } from '../../text/code-points.ts';
import type { Span } from '../../text/line.ts';
import { numeralAt, pairNumerals, type Scanned } from '../../text/numerals.ts';
import { regionOf } from './sides.ts';

/** Whether two numerals match, however they are spelled. */
export type NumeralTest = (received: string, expected: string) => boolean;

export const areSame: NumeralTest = (received, expected) => received === expected;

interface Token {
  readonly text: string;
  readonly start: number;
  readonly isNumeral: boolean;
}

/** A word, date or version; a run of blanks; or any one character. Chinese and Japanese have no spaces. */
const TOKEN =
  /(?:(?![\u3040-\u9fff])[\p{L}\p{N}\p{M}_]|(?<=\d)[-.:](?=\d)){1,1000}|[ \t]+|\r\n|[^]/gu;
const WORD = /[\p{L}\p{N}]/u;

/** jest-diff's search is quadratic and has no budget, so it gets no more than this of each side. */
const LONGEST_SEARCHED = 200;
/** Longer strings agree again where they share this many characters, which seldom happens by chance. */
const SAMPLE = 16;
/** How far, and how often, to look for that. A report shows only the first few changes. */
const [LOOK_AHEAD, MOST_SAMPLED_CHANGES] = [4000, 20];

/** The numerals that do not match, each against the one in its place; nothing if words differ too. */
export function numeralChanges(a: Scanned, b: Scanned, isNear: NumeralTest): Region[] | undefined {
  const changes: Region[] = [];
  const difference = pairNumerals(a, b, (index) => {
    const spanOf = ({ numerals }: Scanned): Span => [numerals[2 * index], numerals[2 * index + 1]];
    if (!isNear(numeralAt(a, index), numeralAt(b, index)))
      changes.push(regionOf(spanOf(a), spanOf(b)));
    return true;
  });
  return difference ? undefined : changes;
}

/** The spans in which two lines differ, in whole words and numerals. */
export function wordChanges(
  received: Scanned,
  expected: Scanned,
  isNear: NumeralTest,
  budget: Budget,
): Region[] {
  const tokens = { received: tokensOf(received), expected: tokensOf(expected) };
  const { received: a, expected: b } = tokens;
  const [receivedLength, expectedLength] = [a.length - 1, b.length - 1];
  const same = (i: number, j: number): boolean =>
    a[i].text === b[j].text || (a[i].isNumeral && b[j].isNumeral && isNear(a[i].text, b[j].text));
  const runs = align(
    { receivedLength, expectedLength, same, keyOf: (side, index) => tokens[side][index].text },
    budget,
  );
  return phrases(gapsOf(runs, wholeRegion(receivedLength, expectedLength)), a, b).map((gap) =>
    regionOf(
      [a[gap.received].start, a[gap.receivedEnd].start],
      [b[gap.expected].start, b[gap.expectedEnd].start],
    ),
  );
}

/** The last token is empty, and marks the end. */
function tokensOf({ text: line, numerals }: Scanned): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  [...numerals, line.length].forEach((end, index) => {
    const [piece, isNumeral] = [line.slice(start, end), index % 2 === 1];
    for (const text of isNumeral ? [piece] : (piece.match(TOKEN) ?? [])) {
      tokens.push({ text, start, isNumeral });
      start += text.length;
    }
  });
  return [...tokens, { text: '', start, isNumeral: false }];
}

/** Joins changes that have no word between them, unless each is a word for a word, or one is of numerals. */
function phrases(gaps: readonly Region[], a: readonly Token[], b: readonly Token[]): Region[] {
  const clusters: Region[][] = [];
  gaps.forEach((gap, index) => {
    const between = index > 0 ? a.slice(gaps[index - 1].receivedEnd, gap.received) : undefined;
    if (between?.every(({ text }) => !WORD.test(text))) clusters.at(-1)!.push(gap);
    else clusters.push([gap]);
  });
  const isWordForWord = (gap: Region): boolean =>
    gap.receivedEnd - gap.received === 1 && gap.expectedEnd - gap.expected === 1;
  const isNumeral = (gap: Region): boolean =>
    a[gap.received].isNumeral && b[gap.expected].isNumeral;
  return clusters.flatMap((cluster) => {
    if (cluster.every(isWordForWord) || cluster.some(isNumeral)) return cluster;
    const { receivedEnd, expectedEnd } = cluster.at(-1)!;
    return { ...cluster[0], receivedEnd, expectedEnd };
  });
}

/**
 * The spans in which two strings of any length differ, in whole code points. With `tidy`, changes
 * that only a stray character or two keep apart are joined.
 */
export function characterChanges(received: string, expected: string, tidy: boolean): Region[] {
  const { start, end } = commonEnds(received, expected);
  const [a, b] = [received, expected].map((text) => text.slice(start, text.length - end));
  const isShort = max(a.length, b.length) <= LONGEST_SEARCHED;
  const runs = isShort ? runsBySearch(a, b, tidy) : runsBySampling(a, b);
  return gapsOf(runs, wholeRegion(a.length, b.length)).map((gap) => {
    const before = Number(splitsPair(a, gap.received) || splitsPair(b, gap.expected));
    const after = Number(splitsPair(a, gap.receivedEnd) || splitsPair(b, gap.expectedEnd));
    return regionOf(
      [start + gap.received - before, start + gap.receivedEnd + after],
      [start + gap.expected - before, start + gap.expectedEnd + after],
    );
  });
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
  for (let i = 0, j = 0; runs.length < MOST_SAMPLED_CHANGES; ) {
    const skips = nearestAgreement(a.slice(i, i + LOOK_AHEAD), b.slice(j, j + LOOK_AHEAD));
    if (skips === undefined) break;
    const [received, expected] = [i + skips[0], j + skips[1]];
    const { start: length } = commonEnds(a.slice(received), b.slice(expected));
    runs.push({ received, expected, length });
    [i, j] = [received + length, expected + length];
  }
  return runs;
}

/** The fewest characters to skip on each side before the two agree again. */
function nearestAgreement(a: string, b: string): [number, number] | undefined {
  let best: [number, number] | undefined;
  let bestCost = Infinity;
  // Most changes are short, so only the first few offsets are each tried.
  for (let i = 0; i + SAMPLE <= a.length && i < bestCost; i += i < 4 * SAMPLE ? 1 : SAMPLE) {
    const sample = a.slice(i, i + SAMPLE);
    // Repetitive text agrees in many ways. A replacement is the likeliest of them.
    if (b.startsWith(sample, i)) return [i, i];
    const j = b.indexOf(sample);
    const cost = max(i, j) + abs(i - j);
    if (j >= 0 && cost < bestCost) [best, bestCost] = [[i, j], cost];
  }
  return best;
}
