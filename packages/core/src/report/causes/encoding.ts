// Reading in the wrong encoding loses characters, so it is done again to the sound side, not undone.

import { asUtf8, asWindows1252, utf8Bytes, utf16Bytes } from '../../text/encodings.ts';
import { BOTH_WAYS, type Proposal } from './cause.ts';
import type { TextLeaf } from './search/failure.ts';
import type { Scope } from './search/scope.ts';

interface Misreading {
  readonly name: string;
  /** What it always leaves in a text. */
  readonly trace: RegExp;
  /** Each way that it may turn out. */
  readonly outcomes: (text: string) => string[];
}

/** So many characters are tried first, which spares most long texts the rest. */
const START = 64;

const withAndWithoutMark = (text: string): string[] => [text, `\ufeff${text}`];

const MISREADINGS: readonly Misreading[] = [
  {
    name: 'UTF-16 read as UTF-8',
    // oxlint-disable-next-line no-control-regex
    trace: /[\0-\u0008\ufffd]/,
    outcomes: (text) =>
      withAndWithoutMark(text).flatMap((each) =>
        (['little', 'big'] as const).map((end) => asUtf8(utf16Bytes(each, end))),
      ),
  },
  {
    name: 'UTF-8 read as Latin-1',
    trace: /[\u00c2-\u00f4][^\0-~]/,
    outcomes: (text) =>
      withAndWithoutMark(text)
        .map(utf8Bytes)
        .flatMap((bytes) => [bytes, asWindows1252(bytes)]),
  },
];

/** What was misread may have differed from the sound side in ways that the call ignores. */
function otherSources(misread: string, sound: string): string[] {
  return [
    ...['\r\n', '\n'].map((ending) => sound.replace(/\r?\n/g, ending)),
    misread.replace(/^\ufffd+/, '').replaceAll('\0', ''),
  ];
}

export function encoding({ failure, labels }: Scope): Proposal[] {
  return BOTH_WAYS.flatMap(([side, other]) =>
    MISREADINGS.map(({ name, trace, outcomes }) => {
      const isMisread = (leaf: TextLeaf): boolean => {
        const { fold = String } = leaf.comparer.rules;
        const startsAlike = (outcome: string): boolean =>
          fold(leaf[side].slice(0, 2 * START)).startsWith(fold(outcome).slice(0, START / 2));
        const isSource = (text: string): boolean =>
          outcomes(text.slice(0, START)).some(startsAlike) &&
          outcomes(text).some((outcome) => fold(outcome) === fold(leaf[side])) &&
          fold(text) === fold(leaf[other]);
        return (
          leaf[side] !== leaf[other] &&
          trace.test(leaf[side]) &&
          (isSource(leaf[other]) ||
            (fold !== String && otherSources(leaf[side], leaf[other]).some(isSource)))
        );
      };
      return {
        statement: `${labels[side]} is ${labels[other]} in the wrong encoding: ${name}`,
        confirm: () => failure.everyText(isMisread),
      };
    }),
  );
}
