import { align, type Budget } from './align.ts';
import { addRun, gapsOf, type Region, type Run, wholeRegion } from './runs.ts';

/** A line as `splitAtNumerals` cuts it: text at even indexes, and numerals at odd ones. */
export type Pieces = readonly string[];

/** Whether two numerals that are spelled differently match all the same. */
export type NumeralTest = (received: string, expected: string) => boolean;

interface Token {
  readonly text: string;
  readonly start: number;
  readonly isNumeral: boolean;
}

/** A word, date or version; a run of blanks; or any one character. Chinese and Japanese have no spaces. */
const TOKEN =
  /(?:(?![\u3040-\u9fff])[\p{L}\p{N}\p{M}_]|(?<=\d)[-.:](?=\d)){1,1000}|[ \t]+|\r\n|[^]/gu;
const WORD = /[\p{L}\p{N}]/u;

/** The stretches in which two lines differ, in whole words and numerals. */
export function wordChanges(
  received: Pieces,
  expected: Pieces,
  budget: Budget,
  isNear?: NumeralTest,
): Region[] {
  const [a, b] = [tokensOf(received), tokensOf(expected)];
  const [receivedLength, expectedLength] = [a.length - 1, b.length - 1];
  const same = (i: number, j: number): boolean =>
    a[i].text === b[j].text ||
    (a[i].isNumeral && b[j].isNumeral && isNear?.(a[i].text, b[j].text) === true);
  const keyOf = (side: string, index: number): string => (side === 'received' ? a : b)[index].text;

  const runs =
    runsInPlace(a, b, same) ?? align({ receivedLength, expectedLength, same, keyOf }, budget);
  const gaps = gapsOf(runs, wholeRegion(receivedLength, expectedLength));
  return phrases(gaps, a, b).map((gap) => ({
    received: a[gap.received].start,
    receivedEnd: a[gap.receivedEnd].start,
    expected: b[gap.expected].start,
    expectedEnd: b[gap.expectedEnd].start,
  }));
}

/** The last token is empty, and marks the end. */
function tokensOf(pieces: Pieces): Token[] {
  const tokens: Token[] = [];
  let start = 0;
  pieces.forEach((piece, index) => {
    const isNumeral = index % 2 === 1;
    for (const text of isNumeral ? [piece] : (piece.match(TOKEN) ?? [])) {
      tokens.push({ text, start, isNumeral });
      start += text.length;
    }
  });
  tokens.push({ text: '', start, isNumeral: false });
  return tokens;
}

/** Where only numerals differ, each is held against the one in its place, though a shift may fit more. */
function runsInPlace(
  a: readonly Token[],
  b: readonly Token[],
  same: (received: number, expected: number) => boolean,
): Run[] | undefined {
  if (a.length !== b.length) return undefined;
  const runs: Run[] = [];
  for (let index = 0; index < a.length - 1; index++) {
    if (same(index, index)) addRun(runs, index, index, 1);
    else if (!a[index].isNumeral || !b[index].isNumeral) return undefined;
  }
  return runs;
}

/** Joins changes that have no word between them, unless each is a word for a word. */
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
