import type { Rules } from '../../compare/rules.ts';
import { foldingsBetween, namesOf } from '../../diff/text/foldings-between.ts';
import { firstDifference } from '../../diff/text/text-diff.ts';
import { max } from '../../engine/intrinsics.ts';
import { countCodePoints } from '../../text/code-points.ts';
import { grouped } from '../../text/words.ts';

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

/** The column of an offset in its line, from 1, in code points. */
function columnOf(text: string, offset: number): number {
  const before = text.slice(0, offset);
  return countCodePoints(before.slice(before.lastIndexOf('\n') + 1)) + 1;
}

export function lineAndColumn(line: number, column: number): string {
  return `line ${grouped(line)}, column ${grouped(column)}`;
}

/** `line 2, column 5`. */
export function positionOf(text: string, offset: number): string {
  return lineAndColumn(text.slice(0, offset).split('\n').length, columnOf(text, offset));
}

/** Where two strings first differ, and the foldings that would make them match, if a reader could miss that. */
export function stringDetail(received: string, expected: string, rules: Rules): string | undefined {
  const offsets = firstDifference(received, expected, rules);
  const codePoints = codePointsAt([received, expected], offsets);
  const isMultiline = received.includes('\n') || expected.includes('\n');
  const place = isMultiline
    ? positionOf(received, offsets[0])
    : `character ${grouped(columnOf(received, offsets[0]))}`;
  const needsPlace = codePoints || max(received.length, expected.length) > SHORT_TEXT;
  const foldings = foldingsBetween(received, expected, rules.leeway.ignoreText);
  const details = [
    needsPlace && `${codePoints ?? 'first'} at ${place}`,
    foldings && `they differ only in ${namesOf(foldings)}`,
  ];
  return details.filter(Boolean).join('; ') || undefined;
}
