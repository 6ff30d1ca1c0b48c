import type { Rules } from '../../compare/rules.ts';
import { max } from '../../engine/intrinsics.ts';
import { commonEnds, countCodePoints, splitsPair } from '../../text/code-points.ts';
import { quote } from '../../text/escape.ts';
import { counted, grouped, shortened } from '../../text/words.ts';
import { type ReportContext, SHORT_VALUE } from '../context.ts';
import { divergence, lineAndColumn } from './text-details.ts';
import { jsonDifferences } from './json.ts';
import { type Finding, NAMED, type Summary } from '../rows/summary.ts';
import type { Change, Place, TextDiff } from '../../diff/text/text-diff.ts';

const QUOTED = 24;
/** In a short text's line that is no longer than this, one change is plain to see. */
const SHORT_LINE = 30;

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
  const lines = texts.changesByLine(NAMED);
  const findingOf = (change: Change, line: readonly Change[]): Finding =>
    change.received && change.expected
      ? changeFinding(texts, change.received, change.expected, line.length === 1, placeName)
      : loneFinding(context, change);

  const findings = lines.map((line) => {
    const inJson = jsonFindings(context, texts, line[0], rules);
    if (inJson) return inJson;
    return {
      count: line.length,
      first: line.slice(0, NAMED).map((change) => findingOf(change, line)),
    };
  });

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
    (line) =>
      line.length > 1 &&
      texts.lines.received.all[line[0].received?.line ?? 0].length > texts.longestInWords,
  );
  return { count: findings.reduce((sum, line) => sum + line.count, 0), first, isLowerBound };
}

/** For a line of a log that has a JSON value on each. */
function jsonFindings(
  context: ReportContext,
  texts: TextDiff,
  { received, expected }: Change,
  rules: Rules,
): Summary | undefined {
  if (!received || !expected || texts.lines.received.all.length < 2) return undefined;
  const [a, b] = [texts.lines.received.all[received.line], texts.lines.expected.all[expected.line]];
  const json = jsonDifferences(context, a, b, rules);
  if (!json?.count) return undefined;
  const line = `line ${grouped(received.line + 1)}`;
  const first = json.first.map((finding) => ({ ...finding, place: `${line}, ${finding.place}` }));
  return { count: json.count, first };
}

function loneFinding({ renderOptions }: ReportContext, change: Change): Finding {
  const side = change.received ? 'received' : 'expected';
  return {
    place: `line ${grouped(change[side]!.line + 1)}`,
    detail: `only in ${renderOptions.labels[side]}`,
  };
}

function changeFinding(
  texts: TextDiff,
  received: Place,
  expected: Place,
  isAlone: boolean,
  placeName: PlaceName,
): Finding {
  const lines = [texts.lines.received.all[received.line], texts.lines.expected.all[expected.line]];
  const { start: shared } = commonEnds(received.text, expected.text);
  const [restOfA, restOfB] = [received, expected].map(({ start }, side) =>
    lines[side].slice(start + shared, start + shared + 2),
  );
  const codePoints = restOfA === restOfB ? undefined : divergence(restOfA, restOfB).codePoints;
  // A long word is quoted from where it differs.
  const skipped = shared > QUOTED / 2 && max(received.text.length, expected.text.length) > QUOTED;
  const [a, b] = [received, expected].map(({ text }) =>
    skipped ? `...${quoted(text.slice(shared))}` : quoted(text),
  );
  const offset = received.start + (isAlone || skipped ? shared : 0);
  const before = lines[0].slice(0, splitsPair(lines[0], offset) ? offset - 1 : offset);
  const place = placeName(received.line + 1, countCodePoints(before) + 1);
  const isPlainToSee =
    texts.changedLines === 1 &&
    !texts.isLenient &&
    texts.lines.received.all.length <= SHORT_VALUE &&
    lines.every(({ length }) => length <= SHORT_LINE);
  if (isAlone && (codePoints || isPlainToSee)) return { place, detail: codePoints };
  return { place, detail: `${a} against ${b}${codePoints ? ` (${codePoints})` : ''}` };
}

function quoted(text: string): string {
  return text === '' ? 'nothing' : quote(shortened(text, QUOTED));
}
