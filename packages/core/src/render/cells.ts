// Turns a row's two lines into glyphs, so that whatever differs between them can be seen.

import { max, min } from '../engine/intrinsics.ts';
import { characterChanges } from '../diff/text/spans.ts';
import { isPlainAscii } from '../text/escape.ts';
import type { Line, Span } from '../text/line.ts';
import { grouped } from '../text/words.ts';
import { clusters, type Glyph, glyph, glyphsOf, visible } from './glyphs.ts';
import type { Cell, RenderOptions, Row, ShownRow } from './model.ts';
import {
  lengthBeforeNewline,
  type Spelling,
  spellingFor,
  tailStart,
  UNSPELLED,
  withoutEnding,
} from './whitespace.ts';
import { columnAt, windowsOn, type Zoom } from './windows.ts';

export interface CellRules {
  readonly isText: boolean;
  readonly spellsNewlines: boolean;
  readonly zoom: Zoom;
  readonly options: RenderOptions;
}

/** What is decided for both sides of a row together. */
interface Plan extends CellRules {
  readonly spelling: Spelling;
  readonly isLong: boolean;
  /** The two sides differ only in ways that fonts hide, so the changed characters are escaped. */
  readonly looksAlike: boolean;
  readonly doublesBackslashes: boolean;
}

/** As terminals have them. */
const TAB_STOP = 8;
/** Cells for the number, borders and padding of one side of a table. */
const WIDEST_FRAME = 14;
/** Text that could be taken for one of our escapes. */
const READS_AS_ESCAPE = /\\(?:[nrst]|u[\da-f{])/;
/** A longer key before a window would crowd out the change. */
const LONGEST_LABEL_KEPT = 40;

export function showRow(row: Row, rules: CellRules): ShownRow {
  const { isText, spellsNewlines, zoom, options } = rules;
  const { received, expected } = row;
  if (options.raw)
    return { ...row, received: rawCell(received, isText), expected: rawCell(expected, isText) };

  const isChange = row.distance === 0;
  const spelling = isText && isChange ? spellingFor(received, expected, spellsNewlines) : UNSPELLED;
  const [a, b] = [received, expected].map((line) =>
    line ? shownText(line.text, spelling, rules) : '',
  );
  const [inA, inB] =
    isChange && received && expected && needsMarks([received, expected], a + b, rules)
      ? changesIn(received, expected, a, b)
      : [[], []];
  const plan: Plan = {
    ...rules,
    spelling,
    isLong: max(a.length, b.length) > zoom.whole,
    looksAlike: inA.some((span, at) => inB[at] && appearance(a, span) === appearance(b, inB[at])),
    doublesBackslashes:
      isText &&
      [a, b].some((text) => text.includes('\\')) &&
      hasEscapes(`${a} ${b}`, spelling, options),
  };
  return {
    ...row,
    received: received && cellOf(received, a, inA, plan),
    expected: expected && cellOf(expected, b, inB, plan),
  };
}

/** Marks show only in colour, in escapes, and in where a line is broken. Finding them is costly. */
function needsMarks(lines: readonly Line[], shown: string, { zoom, options }: CellRules): boolean {
  const room = min(options.width / 2 - WIDEST_FRAME, zoom.whole);
  const isShort = ({ comment, depth, text }: Line): boolean =>
    !comment && 2 * depth + text.length <= room;
  return options.color || !lines.every(isShort) || !isPlainAscii(shown);
}

/** What to mark in each side's shown text. */
function changesIn(received: Line, expected: Line, a: string, b: string): (readonly Span[])[] {
  if (received.changes && expected.changes) return [received.changes, expected.changes];
  const changes = characterChanges(a, b, true);
  return [
    changes.map((at) => [at.received, at.receivedEnd]),
    changes.map((at) => [at.expected, at.expectedEnd]),
  ];
}

function rawCell(line: Line | undefined, isText: boolean): Cell | undefined {
  if (line === undefined) return undefined;
  const text = '  '.repeat(line.depth) + line.text.slice(0, lengthBeforeNewline(line.text));
  return {
    windows: [[glyph(text + commentOf(line))]],
    isWhole: true,
    lacksNewline: isText && !line.text.endsWith('\n'),
  };
}

function shownText(text: string, spelling: Spelling, { spellsNewlines }: CellRules): string {
  if (!spelling.tail) return withoutEnding(text);
  return spellsNewlines ? text : text.slice(0, lengthBeforeNewline(text));
}

/** How the start of a change looks, with the neighbours that an accent or a joiner may attach to. */
function appearance(text: string, [start, end]: Span): string {
  return text
    .slice(max(start - 2, 0), min(end + 2, start + 200))
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFC');
}

/** Whether a row shows an escape, or text that reads as one. Only then is a backslash ambiguous. */
function hasEscapes(text: string, spelling: Spelling, options: RenderOptions): boolean {
  if (spelling.tabs || spelling.tail || READS_AS_ESCAPE.test(text)) return true;
  const withoutTabs = text.replaceAll('\t', '');
  return visible(withoutTabs, options.escapeUnicode) !== withoutTabs;
}

function cellOf(line: Line, text: string, changes: readonly Span[], plan: Plan): Cell {
  const spans: readonly Span[] = plan.isLong
    ? windowsOn(text, changes, plan.zoom)
    : [[0, text.length]];
  const spelledFrom = plan.spelling.tail ? tailStart(line.text) : text.length;
  const windows = spans.map((span, index) => {
    const lead = (index === 0 ? leadOf(line, span) : '') + offsetOf(line, span);
    return [
      ...glyphsOf(visible(lead, plan.options.escapeUnicode)),
      ...spell(text, span, changes, spelledFrom, plan),
      ...glyphsOf(span[1] < text.length ? '...' : ''),
    ];
  });
  windows[windows.length - 1].push(
    ...glyphsOf(visible(commentOf(line), plan.options.escapeUnicode)),
  );
  // Under `ignoreText`, a lone carriage return may end a line too.
  const isEnded = line.text.endsWith('\n') || (line.changes && line.text.endsWith('\r'));
  const isWhole = spans[0][1] - spans[0][0] === text.length;
  return { windows, isWhole, lacksNewline: plan.isText && !isEnded && !line.comment };
}

/** The indentation, and the key of a string that is shown from somewhere in its middle. */
function leadOf({ depth, text, origin = 0 }: Line, [start]: Span): string {
  const keepsLabel = origin > 0 && origin <= min(start, LONGEST_LABEL_KEPT);
  return '  '.repeat(depth) + (keepsLabel ? text.slice(0, origin - 1) : '');
}

function commentOf({ comment }: Line): string {
  return comment === undefined ? '' : ` // ${comment}`;
}

function offsetOf(line: Line, [start]: Span): string {
  return start === 0 ? '' : `[col ${grouped(columnAt(line, start))}]...`;
}

function spell(
  text: string,
  [from, to]: Span,
  changes: readonly Span[],
  spelledFrom: number,
  plan: Plan,
): Glyph[] {
  const shownPart = text.slice(from, to);
  if (to <= spelledFrom && !plan.doublesBackslashes && isPlainAscii(shownPart))
    return plainGlyphs(text, [from, to], changes);
  const near = changes.filter(([start, end]) => start < to && from < end);
  const glyphs: Glyph[] = [];
  let index = from;
  let column = 0;
  for (const cluster of clusters(shownPart)) {
    const end = index + cluster.length;
    const marked = near.some((change) => change[0] < end && index < change[1]);
    let shown = plan.doublesBackslashes ? cluster.replace('\\', '\\\\') : cluster;
    if (cluster === '\t' && !plan.spelling.tabs && index < spelledFrom) {
      shown = ' '.repeat(TAB_STOP - (column % TAB_STOP));
    } else if (cluster === ' ' && index >= spelledFrom) {
      shown = '\\s';
    } else {
      shown = visible(shown, plan.options.escapeUnicode || (marked && plan.looksAlike));
    }
    glyphs.push(glyph(shown, marked));
    column += glyphs[glyphs.length - 1].width;
    index = end;
  }
  return glyphs;
}

/** The usual case, with nothing to escape or measure. Benchmark row: shuffled lines, first call. */
function plainGlyphs(text: string, [from, to]: Span, changes: readonly Span[]): Glyph[] {
  const glyphs: Glyph[] = [];
  const addUpTo = (end: number, marked: boolean): void => {
    for (let index = from + glyphs.length; index < end; index++)
      glyphs.push({ text: text[index], width: 1, marked });
  };
  for (const change of changes) {
    addUpTo(min(change[0], to), false);
    addUpTo(min(change[1], to), true);
  }
  addUpTo(to, false);
  return glyphs;
}
