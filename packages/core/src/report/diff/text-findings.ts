import { max } from '../../engine/intrinsics.ts';
import { commonEnds, countCodePoints, splitsPair } from '../../text/code-points.ts';
import { quote } from '../../text/escape.ts';
import { counted, grouped, shortened } from '../../text/words.ts';
import type { ReportContext } from '../context.ts';
import { divergence, lineAndColumn } from '../explain/text-details.ts';
import { type Finding, NAMED, type Summary } from './summary.ts';
import type { Change, Place, TextComparison } from './text-comparison.ts';

const QUOTED = 24;
/** In a line no longer than this, one change is plain to see. */
const SHORT_LINE = 30;

/** Names a place by its line and column, both from 1. */
export type PlaceName = (line: number, column: number) => string;

/**
 * Counts and quotes the changes in two texts. If more lines differ than can be named, each line
 * counts once.
 */
export function textFindings(
  context: ReportContext,
  texts: TextComparison,
  placeName: PlaceName = lineAndColumn,
): Summary {
  const lines = texts.changesByLine(NAMED);
  const findingOf = (change: Change, line: readonly Change[]): Finding =>
    change.received && change.expected
      ? changeFinding(texts, change.received, change.expected, line.length === 1, placeName)
      : loneFinding(context, change);

  if (texts.changedLines > NAMED) {
    const first = lines.map((line) => {
      const finding = findingOf(line[0], line);
      const more = `, and ${counted(line.length - 1, 'more change')}`;
      return line.length > 1 ? { ...finding, detail: finding.detail + more } : finding;
    });
    return { count: texts.changedLines, first };
  }
  // Each line has its first change named, however many those before it have.
  let spare = NAMED - lines.length;
  const first = lines.flatMap((line) => {
    const named = line.slice(0, spare + 1);
    spare -= named.length - 1;
    return named.map((change) => findingOf(change, line));
  });
  return { count: lines.reduce((sum, line) => sum + line.length, 0), first };
}

function loneFinding({ renderOptions }: ReportContext, change: Change): Finding {
  const side = change.received ? 'received' : 'expected';
  return {
    place: `line ${grouped(change[side]!.line + 1)}`,
    detail: `only in ${renderOptions.labels[side]}`,
  };
}

function changeFinding(
  texts: TextComparison,
  received: Place,
  expected: Place,
  isAlone: boolean,
  placeName: PlaceName,
): Finding {
  const lines = [texts.line('received', received.line), texts.line('expected', expected.line)];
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
  if (isAlone && (codePoints || lines.every(({ length }) => length <= SHORT_LINE)))
    return { place, detail: codePoints };
  return { place, detail: `${a} against ${b}${codePoints ? ` (${codePoints})` : ''}` };
}

function quoted(text: string): string {
  return text === '' ? 'nothing' : quote(shortened(text, QUOTED));
}
