import type { Rules } from '../../compare/rules.ts';
import { max } from '../../engine/intrinsics.ts';
import { countCodePoints } from '../../text/code-points.ts';
import { grouped } from '../../text/words.ts';
import { firstDifference } from '../../diff/text/first-difference.ts';
import { foldingsBetween, namesOf } from '../../diff/text/foldings-between.ts';

/** In a text no longer than this, one change is plain to see. */
export const SHORT_TEXT = 30;
/** How much of a change is quoted, so that two quotations and their place fit in 80 columns. */
export const QUOTED = 24;
const PLAIN = /[\n -~]/;

/** `U+00A0 against U+0020` for the characters at two offsets, unless both are plain ASCII. */
export function codePointsAt(
  texts: readonly string[],
  offsets: readonly number[],
): string | undefined {
  const points = texts.map((text, side) => text.codePointAt(offsets[side]));
  const isPlain = points.every(
    (point) => point === undefined || PLAIN.test(String.fromCodePoint(point)),
  );
  if (isPlain || points[0] === points[1]) return undefined;
  return points
    .map((point) =>
      point === undefined ? 'the end' : `U+${point.toString(16).toUpperCase().padStart(4, '0')}`,
    )
    .join(' against ');
}

/** The line and column of an index, both from 1, the column in code points. */
export function positionOf(text: string, index: number): { line: number; column: number } {
  const lines = text.slice(0, index).split('\n');
  return { line: lines.length, column: countCodePoints(lines[lines.length - 1]) + 1 };
}

export function lineAndColumn(line: number, column: number): string {
  return `line ${grouped(line)}, column ${grouped(column)}`;
}

/** What a reader could miss about two strings inside data. */
export function stringDetail(
  received: string,
  expected: string,
  rules?: Rules,
): string | undefined {
  const offsets = firstDifference(received, expected, rules);
  const { line, column } = positionOf(received, offsets[0]);
  const codePoints = codePointsAt([received, expected], offsets);
  const isMultiline = received.includes('\n') || expected.includes('\n');
  const place = isMultiline ? lineAndColumn(line, column) : `character ${grouped(column)}`;
  const needsPlace = codePoints || max(received.length, expected.length) > SHORT_TEXT;
  const foldings = foldingsBetween(received, expected, rules?.leeway.ignoreText ?? []);
  const details = [
    needsPlace && `${codePoints ?? 'first'} at ${place}`,
    foldings && `they differ only in ${namesOf(foldings)}`,
  ];
  return details.filter(Boolean).join('; ') || undefined;
}
