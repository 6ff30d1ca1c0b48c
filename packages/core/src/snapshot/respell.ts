// The runner compares two texts exactly. A snapshot gets its tolerance by a change to the printed
// text: each number that is near enough to the stored one is spelled as it is stored.

import { settingsFor } from '../options/configure.ts';
import type { Options } from '../options/types.ts';
import type { RunnerDisplay } from '../report/context.ts';
import { DeltaRule } from '../tolerance/delta-rule.ts';
import type { Outline } from './outline.ts';
import { bounds, fitsTemplate, isNear, numeralsByDiff, numeralsInPlace } from './pairing.ts';
import { snapshotReport } from './report.ts';
import { type StoredNumeral, Template } from './template.ts';

export interface TolerantValue extends Pick<Options, 'epsilon' | 'numbersInText'> {
  readonly value: unknown;
}

export interface Respelled {
  /** What the runner should take for the printed value. */
  readonly text: string;
  /** What to say if it then fails. That is empty where the runner's diff says all. */
  readonly report?: (display: RunnerDisplay) => string;
}

const UNSTEADY =
  'Numbers got no tolerance: a second print of the value failed or gave another text. A serializer ' +
  'may count its calls, or edit the text of the values inside it.';

export function respell(
  { value, epsilon: given, numbersInText = typeof value === 'string' }: TolerantValue,
  printed: string,
  storedOnDisk: string,
  outline: Outline | undefined,
): Respelled {
  if (outline === undefined) return { text: printed, report: () => UNSTEADY };

  const configured = settingsFor(undefined);
  const epsilon = given ?? configured.epsilon;
  // A snapshot's NaN matches NaN without a tolerance, and so it must with one.
  const rule = new DeltaRule(epsilon, true);
  const template = new Template(printed, outline, numbersInText);
  // A snapshot in a file of its own may have been checked out with CRLF, which Vitest allows.
  const stored = printed.includes('\r\n') ? storedOnDisk : storedOnDisk.replaceAll('\r\n', '\n');
  const isWithinTolerance = (numeral: StoredNumeral): boolean => isNear(template, numeral, rule);
  if (fitsTemplate(template, stored, isWithinTolerance)) {
    const [start, end] = bounds(printed);
    return { text: printed.slice(0, start) + stored.trim() + printed.slice(end) };
  }

  const inPlace = numeralsInPlace(template, stored);
  const numerals = inPlace ?? numeralsByDiff(template, stored, rule);
  const near = numerals.filter(isWithinTolerance);
  const respelled = template.filled(near);
  // Numerals that touch, as in an SVG path, can run together when one is spelled another way.
  const text = fitsTemplate(template, respelled, isWithinTolerance) ? respelled : printed;
  const failure = {
    template,
    text,
    stored,
    numerals,
    hasNumbersOff: near.length < numerals.length,
    differsOtherwise: inPlace === undefined,
    settings: { ...configured, epsilon, numbersInText },
  };
  return { text, report: (display) => snapshotReport(failure, display) };
}
