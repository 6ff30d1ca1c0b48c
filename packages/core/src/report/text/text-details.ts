import type { Rules } from '../../compare/rules.ts';
import { max } from '../../engine/intrinsics.ts';
import { countCodePoints } from '../../text/code-points.ts';
import { isPlainAscii } from '../../text/escape.ts';
import { grouped } from '../../text/words.ts';
import { firstDifference } from '../../diff/text/first-difference.ts';
import { foldingsBetween, namesOf } from '../../diff/text/foldings-between.ts';

export interface Divergence {
  /** From 1, in code points. */
  readonly line: number;
  readonly column: number;
  /** `U+00A0 against U+0020`, unless both characters are plain ASCII. */
  readonly codePoints: string | undefined;
}

/** Where two texts first differ. */
export function divergence(received: string, expected: string, rules?: Rules): Divergence {
  const starts = firstDifference(received, expected, rules);
  const characters = [received, expected].map(
    (text, side) => Array.from(text.slice(starts[side], starts[side] + 2))[0] ?? '',
  );
  const isPlain = characters.every((character) => isPlainAscii(character) || character === '\n');
  return {
    ...positionOf(received, starts[0]),
    codePoints: isPlain ? undefined : characters.map(codePointName).join(' against '),
  };
}

/** The line and column of an index, both from 1, the column in code points. */
export function positionOf(text: string, index: number): { line: number; column: number } {
  const lines = text.slice(0, index).split('\n');
  return { line: lines.length, column: countCodePoints(lines[lines.length - 1]) + 1 };
}

function codePointName(character: string): string {
  if (character === '') return 'the end';
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function lineAndColumn(line: number, column: number): string {
  return `line ${grouped(line)}, column ${grouped(column)}`;
}

const SHORT_STRING = 30;

/** What a reader could miss about two strings inside data. */
export function stringDetail(
  received: string,
  expected: string,
  rules?: Rules,
): string | undefined {
  const { line, column, codePoints } = divergence(received, expected, rules);
  const isMultiline = received.includes('\n') || expected.includes('\n');
  const place = isMultiline ? lineAndColumn(line, column) : `character ${grouped(column)}`;
  const needsPlace = codePoints || max(received.length, expected.length) > SHORT_STRING;
  const foldings = foldingsBetween(received, expected, rules?.leeway.ignoreText ?? []);
  const details = [
    needsPlace && `${codePoints ?? 'first'} at ${place}`,
    foldings && `they differ only in ${namesOf(foldings)}`,
  ];
  return details.filter(Boolean).join('; ') || undefined;
}
