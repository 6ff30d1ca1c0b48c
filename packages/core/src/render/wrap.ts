import { NUMBER, QUOTED } from '../text/words.ts';
import { type Glyph, widthOf, wrap } from './glyphs.ts';

/** Cells for the first line, and for each one after it. */
export interface Room {
  readonly first: number;
  readonly later: number;
}

type Glyphs = readonly Glyph[];

/**
 * What stays on one line if it can, largest first: a quoted string with its indentation, and without;
 * a word; a field; a number or a name; a character. In these patterns, `\0` must not end a line.
 */
const UNITS = [
  ` *(?:${QUOTED}|[^ ])+ *| +`,
  `(?:${QUOTED}|[^ ])+ *| +`,
  ' *[^ ]+ *| +',
  '[^,]+,?|,',
  `\0*(?:${NUMBER}|[a-zA-Z]+|[^])`,
  '\0*[^]',
].map((pattern) => new RegExp(pattern, 'g'));

/** Breaks a line between words. There is always at least one piece. */
export function wrapWords(glyphs: Glyphs, room: Room): Glyphs[] {
  return wrapInStep([glyphs, []], [room, room])[0];
}

/** Breaks two lines at the same words, so that what is equal stays side by side. */
export function wrapInStep(lines: readonly Glyphs[], rooms: readonly Room[]): Glyphs[][] {
  if (lines.every((glyphs, side) => widthOf(glyphs) <= rooms[side].first))
    return lines.map((glyphs) => [glyphs]);
  const sides = rooms.map((): Glyph[][] => [[]]);
  let left = rooms.map(({ first }) => first);
  for (const step of inStep(lines.map((glyphs, side) => unitsOf(glyphs, rooms[side].later)))) {
    if (step.some((unit, side) => widthOf(unit) > left[side])) {
      for (const pieces of sides) pieces.push([]);
      left = rooms.map(({ later }) => later);
    }
    step.forEach((unit, side) => {
      sides[side].at(-1)!.push(...unit);
      left[side] -= widthOf(unit);
    });
  }
  return sides;
}

/** The widths of the quoted strings that a line of `width` cells could not hold as they stand. */
export function stringsWiderThan(width: number, glyphs: Glyphs): number[] {
  return matching(glyphs, UNITS[0])
    .filter((unit) => widthOf(unit) > width)
    .flatMap((unit) => matching(unit, new RegExp(QUOTED, 'g')).map(widthOf));
}

/**
 * Pairs the units of two lines. What is unmarked is the same in both, so a unit that lies wholly
 * before the other side's, counted in unmarked glyphs, has nothing beside it.
 */
function* inStep(units: readonly Glyphs[][]): Generator<Glyphs[]> {
  const [next, passed] = [
    [0, 0],
    [0, 0],
  ];
  while (next.some((index, side) => index < units[side].length)) {
    const step = units.map((all, side) => all.at(next[side]) ?? []);
    const ends = step.map(
      (unit, side) => passed[side] + unit.filter(({ marked }) => !marked).length,
    );
    const isBehind = (side: number): boolean =>
      step[side].length > 0 && ends[side] <= passed[1 - side] && ends[side] < ends[1 - side];
    yield [isBehind(1), isBehind(0)].map((waits, side) => {
      if (waits) return [];
      next[side]++;
      passed[side] = ends[side];
      return step[side];
    });
  }
}

function unitsOf(glyphs: Glyphs, width: number, level: number = 0): Glyphs[] {
  if (level === UNITS.length) return wrap(glyphs, width);
  return matching(glyphs, UNITS[level]).flatMap((unit) =>
    widthOf(unit) <= width ? [unit] : unitsOf(unit, width, level + 1),
  );
}

/** The stretches that a pattern matches in an outline of the glyphs, which has a character for each. */
function matching(glyphs: Glyphs, pattern: RegExp): Glyphs[] {
  const isChangedText = (at: number): boolean => glyphs[at]?.marked && glyphs[at].text !== ' ';
  const outline = glyphs.map(({ text, marked }, at) => {
    // At the end of a line, a blank that is all of a change could not be seen.
    if (text === ' ' && marked && !isChangedText(at - 1) && !isChangedText(at + 1)) return '\0';
    return text.length === 1 ? text : '?';
  });
  return Array.from(outline.join('').matchAll(pattern), ({ 0: match, index }) =>
    glyphs.slice(index, index + match.length),
  );
}
