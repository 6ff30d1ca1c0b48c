import { max } from '../../engine/intrinsics.ts';
import { commonEnds, countCodePoints } from '../../text/code-points.ts';
import { isPlainAscii } from '../../text/escape.ts';
import { grouped, listed } from '../../text/words.ts';

type Cause = readonly [name: string, remove: (text: string) => string];

const CAUSES: readonly Cause[] = [
  ['a byte-order mark', (text) => text.replace(/^\ufeff/, '')],
  ['line endings (CRLF, CR or LF)', (text) => text.replace(/\r\n?/g, '\n')],
  [
    'zero-width characters',
    (text) => text.replace(/(?!^\ufeff)\p{Default_Ignorable_Code_Point}/gu, ''),
  ],
  ['trailing whitespace', (text) => text.replace(/(?<![\t\p{Zs}])[\t\p{Zs}]+$/gmu, '')],
  ['the final newline', (text) => text.replace(/\r?\n$/, '')],
  ['no-break spaces', (text) => text.replace(/[\u00a0\u2007\u202f]/g, ' ')],
  ['Unicode normalisation (composed or decomposed accents)', (text) => text.normalize('NFC')],
  ['letter case', (text) => text.toLowerCase()],
];
const SAMPLE = 200;

/** Names what sets two texts apart, if that is only in how they were saved or typed. */
export function causeOf(received: string, expected: string): string | undefined {
  if (differInSubstance(received, expected)) return undefined;
  const explain = (causes: readonly Cause[]): boolean => {
    const [a, b] = [received, expected].map((text) =>
      causes.reduce((rest, [, remove]) => remove(rest), text),
    );
    return a === b;
  };
  if (!explain(CAUSES)) return undefined;
  let needed = CAUSES;
  for (const cause of CAUSES.toReversed()) {
    const others = needed.filter((each) => each !== cause);
    if (explain(others)) needed = others;
  }
  return `only in ${listed(
    needed.map(([name]) => name),
    'and',
  )}`;
}

/** A quick look at the first difference, which spares most long texts the passes above. */
function differInSubstance(received: string, expected: string): boolean {
  const { start } = commonEnds(received, expected);
  const [a, b] = [received, expected].map((text) =>
    text
      .slice(start, start + SAMPLE)
      .toLowerCase()
      .normalize('NFD')
      .replace(/[^a-z\d]/g, ''),
  );
  return !a.startsWith(b) && !b.startsWith(a);
}

export interface Divergence {
  /** From 1, in code points. */
  readonly line: number;
  readonly column: number;
  /** `U+00A0 against U+0020`, unless both characters are plain ASCII. */
  readonly codePoints: string | undefined;
}

/** Where two texts first differ. */
export function divergence(received: string, expected: string): Divergence {
  const { start } = commonEnds(received, expected);
  const characters = [received, expected].map(
    (text) => Array.from(text.slice(start, start + 2))[0] ?? '',
  );
  const isPlain = characters.every((character) => isPlainAscii(character) || character === '\n');
  return {
    ...positionOf(received, start),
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
export function stringDetail(received: string, expected: string): string | undefined {
  const { line, column, codePoints } = divergence(received, expected);
  const isMultiline = received.includes('\n') || expected.includes('\n');
  const place = isMultiline ? lineAndColumn(line, column) : `character ${grouped(column)}`;
  const needsPlace = codePoints || max(received.length, expected.length) > SHORT_STRING;
  const cause = causeOf(received, expected);
  const details = [
    needsPlace && `${codePoints ?? 'first'} at ${place}`,
    cause && `they differ ${cause}`,
  ];
  return details.filter(Boolean).join('; ') || undefined;
}
