import { max, min } from '../engine/intrinsics.ts';
import { align } from '../sequence/align.ts';
import { wholeRegion, withGaps } from '../sequence/runs.ts';
import { type Glyph, widthOf, wrap } from './glyphs.ts';

/** Cells for the first line, and for each one after it. */
export interface Room {
  readonly first: number;
  readonly later: number;
}

type Glyphs = readonly Glyph[];

const NUMBER_OR_NAME = /[-\u2212]?(?:\d+(?:\.\d+)*|\.\d+)(?:[eE][-+]?\d+)?|[a-zA-Z]+/g;
const STEPS = 2000;
const LEAST_SHARED = 1 / 3;

let lastWrapped: WeakMap<Glyphs, { widths: string; pieces: Glyphs[][] }> | undefined;

/** Breaks a line between words. There is always at least one piece. */
export function wrapWords(glyphs: Glyphs, room: Room): Glyphs[] {
  if (widthOf(glyphs) <= room.first) return [glyphs];
  return fill(
    unitsOf(glyphs, room.later).map((unit) => [unit]),
    [room],
  )[0];
}

/** Breaks two lines at the same words, so that what is equal stays side by side. */
export function wrapInStep(lines: readonly Glyphs[], rooms: readonly Room[]): Glyphs[][] {
  if (lines.every((glyphs, side) => widthOf(glyphs) <= rooms[side].first))
    return lines.map((glyphs) => [glyphs]);
  // A diff that has to be cut is drawn many times.
  const line = lines[lines[0].length > 0 ? 0 : 1];
  const widths = rooms.map(({ first, later }) => `${first} ${later}`).join();
  const known = (lastWrapped ??= new WeakMap());
  if (known.get(line)?.widths !== widths)
    known.set(line, { widths, pieces: fill(stepsOf(lines, rooms), rooms) });
  return known.get(line)!.pieces;
}

/** The units of two lines, side by side. */
function stepsOf(lines: readonly Glyphs[], rooms: readonly Room[]): Glyphs[][] {
  const units = lines.map((glyphs, side) => unitsOf(glyphs, rooms[side].later));
  const [a, b] = units.map((side) => side.map((unit) => textOf(unit).trimEnd()));
  const runs = align(
    {
      receivedLength: a.length,
      expectedLength: b.length,
      same: (i, j) => a[i] === b[j],
      keyOf: (side, index) => (side === 'received' ? a : b)[index],
    },
    { steps: STEPS },
  );
  // Lines that share few words share them by chance.
  const shared = runs.reduce((sum, { length }) => sum + length, 0);
  const anchors = shared < min(a.length, b.length) * LEAST_SHARED ? [] : runs;
  const pairs: Glyphs[][] = [];
  for (const [gap, run] of withGaps(anchors, wholeRegion(a.length, b.length))) {
    const left = units[0].slice(gap.received, gap.receivedEnd);
    const right = units[1].slice(gap.expected, gap.expectedEnd);
    for (let at = 0; at < max(left.length, right.length); at++)
      pairs.push([left[at] ?? [], right[at] ?? []]);
    for (let at = 0; at < run.length; at++)
      pairs.push([units[0][run.received + at], units[1][run.expected + at]]);
  }
  return pairs;
}

/** Each step has a unit for each side. Where one of them does not fit, all sides start a new line. */
function fill(steps: readonly (readonly Glyphs[])[], rooms: readonly Room[]): Glyph[][][] {
  const sides = rooms.map((): Glyph[][] => [[]]);
  let left = rooms.map(({ first }) => first);
  for (const step of steps) {
    const widths = step.map(widthOf);
    if (widths.some((width, side) => width > left[side])) {
      for (const lines of sides) lines.push([]);
      left = rooms.map(({ later }) => later);
    }
    step.forEach((unit, side) => {
      sides[side].at(-1)!.push(...unit);
      left[side] -= widths[side];
    });
  }
  return sides;
}

/** Words. What no line could hold falls into fields, then numbers and names, then characters. */
function unitsOf(glyphs: Glyphs, width: number): Glyphs[] {
  const unlessFits =
    (split: (unit: Glyphs) => Glyphs[]) =>
    (unit: Glyphs): Glyphs[] =>
      widthOf(unit) <= width ? [unit] : split(unit);
  return wordsOf(glyphs)
    .flatMap(unlessFits(fieldsOf))
    .flatMap(unlessFits(tokensOf))
    .flatMap(unlessFits(charactersOf))
    .flatMap(unlessFits((rest) => wrap(rest, width)));
}

/** A blank at the end of a line cannot be seen, so no word ends in one that is all of a change. */
function wordsOf(glyphs: Glyphs): Glyphs[] {
  let isPlain = false;
  return splitBefore(glyphs, ({ text, marked }, index) => {
    const breaks = isPlain && text !== ' ';
    const followsWord = index > 0 && glyphs[index - 1].text !== ' ';
    const isBesideChange = [glyphs[index - 1], glyphs[index + 1]].some(
      (each) => each?.marked && each.text !== ' ',
    );
    isPlain = text === ' ' && (marked ? followsWord && isBesideChange : followsWord || isPlain);
    return breaks;
  });
}

function fieldsOf(word: Glyphs): Glyphs[] {
  return splitBefore(word, (_, index) => word[index - 1]?.text === ',');
}

function tokensOf(word: Glyphs): Glyphs[] {
  const outline = word.map(({ text }) => (text.length === 1 ? text : '?')).join('');
  const isInside = new Uint8Array(word.length);
  for (const { 0: token, index } of outline.matchAll(NUMBER_OR_NAME))
    isInside.fill(1, index + 1, index + token.length);
  return splitBefore(word, (_, index) => !isInside[index] && !isChangedBlank(word[index - 1]));
}

function charactersOf(token: Glyphs): Glyphs[] {
  return splitBefore(token, (_, index) => !isChangedBlank(token[index - 1]));
}

function isChangedBlank(glyph: Glyph | undefined): boolean {
  return glyph?.text === ' ' && glyph.marked;
}

function splitBefore(glyphs: Glyphs, starts: (glyph: Glyph, index: number) => boolean): Glyphs[] {
  const parts: Glyph[][] = [];
  glyphs.forEach((glyph, index) => {
    if (starts(glyph, index) || index === 0) parts.push([]);
    parts[parts.length - 1].push(glyph);
  });
  return parts;
}

function textOf(glyphs: Glyphs): string {
  return glyphs.map(({ text }) => text).join('');
}
