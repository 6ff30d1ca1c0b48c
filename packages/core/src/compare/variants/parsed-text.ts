// The option `parseText`: which strings stand for a value, and for which.

import { isInteger, isSafeInteger } from '../../engine/intrinsics.ts';
import { type Instant, parseTimestamp } from '../../text/timestamp.ts';
import type { LeafRule } from '../../tolerance/leaf-rule.ts';
import { currentAnswerLog } from '../../value/hidden-state/answer-log.ts';
import { withValue } from '../../value/make-shape.ts';
import { isMatcher, objectsTakenBy } from '../../value/matchers.ts';
import type { Shape } from '../../value/shape.ts';
import { parseJsonText, startsAsJson } from './json.ts';

interface ParsingRules {
  readonly leaves: LeafRule | undefined;
  readonly parsesDates: boolean;
  readonly parsesJson: boolean;
}

/** The search for partners compares one text with many others, so an assertion parses it only once. */
export function parseOnce(text: string, keepsAllDigits: boolean): object | undefined {
  if (!startsAsJson(text)) return undefined;
  return currentAnswerLog().once(text, `JSON ${keepsAllDigits}`, () =>
    parseJsonText(text, keepsAllDigits),
  );
}

/**
 * A value as it is compared with `other`: JSON text gives way to what it holds. A timestamp stays a
 * string, so that a report shows it as written. A matcher is shown the string too, unless it is
 * one that is made for objects.
 */
export function parsedBeside(
  rules: ParsingRules,
  value: unknown,
  other: unknown,
  parse: typeof parseJsonText = parseOnce,
): unknown {
  if (typeof value !== 'string') return value;
  if (isMatcher(other)) {
    const taken = objectsTakenBy(other);
    if (taken === undefined) return value;
    const date = taken === 'any' && dateShapeOf(rules, value);
    if (date) return date;
  }
  // Beside a value of JavaScript's, a long fraction can only mean the nearest double.
  return (rules.parsesJson && parse(value, typeof other === 'string')) || value;
}

/** Both values as they are compared with each other. */
export function parsedPair(
  rules: ParsingRules,
  received: unknown,
  expected: unknown,
  parse?: typeof parseJsonText,
): [received: unknown, expected: unknown] {
  return [
    parsedBeside(rules, received, expected, parse),
    parsedBeside(rules, expected, received, parse),
  ];
}

/** For a timestamp: the shape of the Date that it stands for. */
export function dateShapeOf({ parsesDates }: ParsingRules, value: unknown): Shape | undefined {
  const instant = parsesDates && typeof value === 'string' && parseTimestamp(value);
  if (!instant) return undefined;
  const shape = withValue('date', 'Date', Object(value), instant.milliseconds);
  shape.nanoseconds = instant.nanoseconds;
  return shape;
}

/** The object that a string stands for, if it stands for one. */
export function parsedText(rules: ParsingRules, value: unknown): object | undefined {
  if (typeof value !== 'string') return undefined;
  return dateShapeOf(rules, value) ?? (rules.parsesJson ? parseOnce(value, false) : undefined);
}

/** The instant of a date, whatever its class, zone and locale; nothing if it holds more than those. */
export function instantOf({
  kind,
  value,
  nanoseconds,
  keys,
  exactKeys,
}: Shape): Instant | undefined {
  const isInstant = kind === 'date' && keys.every((key) => exactKeys.includes(key));
  return isInstant ? { milliseconds: value as number, nanoseconds } : undefined;
}

export function instantsMatch(
  { leaves }: ParsingRules,
  a: Instant | undefined,
  b: Instant | undefined,
): boolean {
  if (a === undefined || b === undefined) return false;
  const interval = a.milliseconds - b.milliseconds + (a.nanoseconds - b.nanoseconds) / 1e6;
  return interval === 0 || (leaves?.matchesInterval(interval) ?? false);
}

/** The verdict on two different strings; nothing if both are mere text. */
export function parsedTextsMatch(
  rules: ParsingRules,
  received: string,
  expected: string,
): boolean | undefined {
  const a = rules.parsesDates ? parseTimestamp(received) : undefined;
  const b = rules.parsesDates ? parseTimestamp(expected) : undefined;
  if (a ?? b) return instantsMatch(rules, a, b);
  // JSON gets this far only as what a reader returned, which is not opened.
  return (parsedText(rules, received) ?? parsedText(rules, expected)) ? false : undefined;
}

/** A long integer in JSON is read as a bigint, though it may have been written for a double. */
export function isSameLongInteger(a: unknown, b: unknown): boolean {
  const [double, integer] = typeof a === 'number' ? [a, b] : [b, a];
  if (typeof double !== 'number' || typeof integer !== 'bigint' || isSafeInteger(double))
    return false;
  // A double is written with the fewest digits that name it, or with all that it has.
  return `${double}` === `${integer}` || (isInteger(double) && BigInt(double) === integer);
}
