import type { Rules } from '../../compare/rules.ts';
import { min } from '../../engine/intrinsics.ts';
import { countCodePoints } from '../../text/code-points.ts';
import { quote } from '../../text/escape.ts';
import { counted, cutNear, grouped, shortened } from '../../text/words.ts';
import type { ReportContext } from '../context.ts';
import { SHORT_VALUE } from '../rows/excerpt.ts';
import { codePointsAt, lineAndColumn, QUOTED, SHORT_TEXT } from './text-details.ts';
import { jsonDifferences } from './json.ts';
import { type Finding, NAMED, type Summary } from '../rows/summary.ts';
import {
  type Change,
  firstDifference,
  type Place,
  type TextDiff,
} from '../../diff/text/text-diff.ts';

/** Names a place by its line and column, both from 1. */
export type PlaceName = (line: number, column: number) => string;

/**
 * Counts and quotes the changes in two texts. If more lines differ than can be named, each line
 * counts once.
 */
export function textFindings(
  context: ReportContext,
  texts: TextDiff,
  rules: Rules,
  placeName: PlaceName = lineAndColumn,
): Summary {
  const findingOf = ({ received, expected }: Change, isAlone: boolean): Finding => {
    if (received && expected) {
      const { column, detail } = described(texts, [received, expected], isAlone, rules);
      return { place: placeName(received.line + 1, column), detail };
    }
    const label = context.renderOptions.labels[received ? 'received' : 'expected'];
    return {
      place: `line ${grouped((received ?? expected)!.line + 1)}`,
      detail: `only in ${label}`,
    };
  };
  const lines = texts.changesByLine(NAMED);
  const findings = lines.map(
    (line) =>
      jsonFindings(context, texts, line[0], rules) ?? {
        count: line.length,
        first: line.slice(0, NAMED).map((change) => findingOf(change, line.length === 1)),
      },
  );

  if (texts.changedLines > NAMED) {
    const first = findings.map(({ count, first: [finding] }) => {
      const more = `, and ${counted(count - 1, 'more change')}`;
      return count > 1 ? { ...finding, detail: finding.detail + more } : finding;
    });
    return { count: texts.changedLines, first };
  }
  // Each line has its first change named, however many those before it have.
  let spare = NAMED - lines.length;
  const first = findings.flatMap((line) => {
    const named = line.first.slice(0, spare + 1);
    spare -= named.length - 1;
    return named;
  });
  const isLowerBound = lines.some(
    ([{ received }, next]) =>
      next && texts.lines.received.all[received!.line].length > texts.longestInWords,
  );
  return { count: findings.reduce((sum, line) => sum + line.count, 0), first, isLowerBound };
}

/** For a line of a log that has a JSON value on each. */
function jsonFindings(
  context: ReportContext,
  { lines }: TextDiff,
  { received, expected }: Change,
  rules: Rules,
): Summary | undefined {
  if (!received || !expected || lines.received.all.length < 2) return undefined;
  const [a, b] = [lines.received.all[received.line], lines.expected.all[expected.line]];
  const json = jsonDifferences(context, a, b, rules);
  if (!json?.count) return undefined;
  const line = `line ${grouped(received.line + 1)}`;
  const first = json.first.map((finding) => ({ ...finding, place: `${line}, ${finding.place}` }));
  return { count: json.count, first };
}

/** A line's only change is placed at the character that differs, and any other at its start. */
function described(
  texts: TextDiff,
  places: readonly Place[],
  isAlone: boolean,
  rules: Rules,
): { column: number; detail: string | undefined } {
  const lines = [
    texts.lines.received.all[places[0].line],
    texts.lines.expected.all[places[1].line],
  ];
  // The bars keep the ends of a change from being folded as the ends of a text.
  const [a, b] = places.map(({ text }) => `|${text}|`);
  const shared = firstDifference(a, b, texts.isLenient ? rules : undefined).map((offset, side) =>
    min(offset - 1, places[side].text.length),
  );
  const codePoints = codePointsAt(
    lines,
    places.map(({ start }, side) => start + shared[side]),
  );
  // A long word is quoted from where it differs.
  const isLong = shared[0] > QUOTED / 2 && places.some(({ text }) => text.length > QUOTED);
  const skipped = places.map(({ text }, side) =>
    isLong ? cutNear(text, shared[side], 'start') : 0,
  );
  const column =
    countCodePoints(lines[0].slice(0, places[0].start + (isAlone ? shared : skipped)[0])) + 1;

  const isPlainToSee =
    texts.changedLines === 1 &&
    !texts.isLenient &&
    texts.lines.received.all.length <= SHORT_VALUE &&
    lines.every(({ length }) => length <= SHORT_TEXT);
  if (isAlone && (codePoints || isPlainToSee)) return { column, detail: codePoints };
  const quoted = places.map(({ text }, side) => {
    const rest = text.slice(skipped[side]);
    return (
      (skipped[side] > 0 ? '...' : '') + (rest === '' ? 'nothing' : quote(shortened(rest, QUOTED)))
    );
  });
  return { column, detail: quoted.join(' against ') + (codePoints ? ` (${codePoints})` : '') };
}
