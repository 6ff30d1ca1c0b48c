import type { Precision } from './ulps.ts';

export interface Margin {
  readonly absolute: number;
  readonly relative: number;
}

export const NO_MARGIN: Margin = { absolute: 0, relative: 0 };

/** How near two single values must be. It is all that sets the three matcher families apart. */
export interface LeafRule {
  /** Whether NaN matches NaN. */
  readonly nanEqual: boolean;
  /** Two doubles nearer than this surely match, which lets a long list be scanned in a tight loop. */
  readonly safeMargin: Margin;
  /** Whether the rule has a distance for these two values. */
  measures(received: unknown, expected: unknown): boolean;
  /** Whether two values match; nothing if the rule does not measure them. */
  matches(received: unknown, expected: unknown, precision: Precision): boolean | undefined;
  /** Whether two numerals from a text match, by all their digits. */
  matchesNumerals(received: string, expected: string): boolean;
  /** Whether two instants this many milliseconds apart match. */
  matchesInterval(milliseconds: number): boolean;
}
