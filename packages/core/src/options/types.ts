import type { IgnoredText } from '../text/foldings.ts';

/** Limits on the difference between two numbers. Meeting any one is enough. Signs are ignored. */
export interface EpsilonRules {
  /** The difference is less than this. */
  absolute?: number | bigint | undefined;
  /** The difference is less than this share of the larger magnitude. */
  relative?: number | undefined;
  /** The numbers are at most this many representable numbers apart. */
  ulps?: number | undefined;
  /** Lets the difference equal the limit, which may then be zero. */
  inclusive?: boolean | undefined;
  /** With `absolute` alone: takes the difference the short way round, as for 360 degrees. */
  period?: number | undefined;
}

/** An absolute limit, or several kinds of limit. */
export type Epsilon = number | bigint | EpsilonRules;

/** A percentage such as `'5%'`, or the greatest distance itself. */
export type Tolerance = number | bigint | `${number}%`;

export type DiffStyle = 'table' | 'unified' | 'context' | 'oldstyle' | 'jest';

/** A kind of string that stands for a value: an ISO 8601 timestamp with a zone, or a JSON object or array. */
export type TextKind = 'dates' | 'json';

/**
 * A way in which a part may differ as a whole.
 *
 * - `'sign'`: the sign of all its numbers together.
 * - `'reversal'`: the direction of a list.
 * - `'rotation'`: where a cyclic list starts.
 * - `'ringStart'`: the same, for a list that ends with its first item again.
 */
export type Symmetry = 'sign' | 'reversal' | 'rotation' | 'ringStart';

export type Symmetries = Symmetry | readonly Symmetry[];

export interface Labels {
  received: string;
  expected: string;
}

// A method's parameter is checked loosely, which lets users name their own object type.
export type KeyPicker = { pick(object: Record<string, unknown>): readonly PropertyKey[] }['pick'];

/**
 * Says what the objects of some kind hold.
 *
 * @example
 * const money: Reader<Money> = {
 *   test: (value) => value instanceof Money,
 *   read: (value) => ({ amount: value.amount(), code: value.code() }),
 * };
 */
// oxlint-disable-next-line typescript/no-explicit-any -- `test` vouches for the type
export interface Reader<Value = any> {
  /** Whether `read` is for this object. It is asked about every object on both sides. */
  // oxlint-disable-next-line typescript/no-explicit-any -- so that it can look for a mark
  test(value: any): unknown;
  /** What stands for the object in the verdict and the report. */
  read(value: Value): unknown;
}

type OneLimit =
  | { epsilon?: Epsilon | undefined; tolerance?: undefined }
  | { epsilon?: undefined; tolerance?: Tolerance | undefined };

/** The rule for one part of a value. What it leaves out is as for the part around it. */
export type PartRule =
  'exact' | (OneLimit & Pick<Options, 'nanEqual' | 'numbersInText' | 'ignoreText' | 'parseText'>);

/** Options for one call. All but those marked "per call only" can be set through `configure`. */
export interface Options {
  /**
   * How far numbers may differ in `toBeWithinDelta`; `1e-6` by default. It loosens `toEqualOrDiff`
   * only when it is passed in that call.
   */
  epsilon?: Epsilon | undefined;
  /** How far values may differ in `toBeApprox`; `'5%'` by default. */
  tolerance?: Tolerance | undefined;
  /** The number that a percentage is taken of; `'received'` by default. */
  percentOf?: 'received' | 'expected' | undefined;
  /** The rule that `toBeApprox` applies; by default the values choose. Per call only. */
  as?: 'string' | 'number' | 'integer' | undefined;
  /** Lets NaN match NaN in `toBeWithinDelta` and `toBeApprox`. */
  nanEqual?: boolean | undefined;
  /**
   * `false` compares as `toEqual` does: an `undefined` property matches a missing one, a hole matches
   * `undefined`, and the classes of objects do not count.
   */
  strict?: boolean | undefined;
  /** `false` runs no getter, iterator, `toJSON`, `toString` or `valueOf` of a class. */
  hiddenState?: boolean | undefined;
  /** Lets received objects hold keys that expected lacks, at any depth. Per call only. */
  partial?: boolean | undefined;
  /** Paths of parts that are not compared, such as `'meta.createdAt'` or `'..id'`. Per call only. */
  ignore?: readonly string[] | undefined;
  /** Paths of lists that match in any order, or `true` for all lists. Per call only. */
  unordered?: readonly string[] | boolean | undefined;
  /** Rules for parts, by path. The deeper part's rule wins, then the later one. Per call only. */
  at?: Readonly<Record<string, PartRule>> | undefined;
  /** How many numbers, or what share of them, may be off in `toBeWithinDelta`. Per call only. */
  outliers?: number | `${number}%` | undefined;
  /** Gives the numerals inside strings the tolerance, and holds the rest of the text exact. */
  numbersInText?: boolean | undefined;
  /** What may differ between two strings. */
  ignoreText?: readonly IgnoredText[] | undefined;
  /** The kinds of string that are compared as the value that they stand for, on either side. */
  parseText?: readonly TextKind[] | undefined;
  /** Symmetries under which the whole value still matches, or those of its parts by path. Per call only. */
  upTo?: Symmetries | Readonly<Record<string, Symmetries>> | undefined;
  /** Say what objects hold. A call's come first, then the configured ones, then the built-in ones. */
  readers?: readonly Reader[] | undefined;
  /** How functions compare; `'source'` by default. */
  functions?: 'source' | 'identity' | undefined;
  /** `false` shows keys in their own order. A function picks the keys to compare and show. */
  sortKeys?: boolean | KeyPicker | undefined;
  /** Text for the report to start with, such as the case that a loop had reached. Per call only. */
  message?: string | undefined;
  /** The look of a diff; `'table'` by default. */
  style?: DiffStyle | undefined;
  /** How values are laid out in a diff. It never changes a verdict. */
  dataType?: 'text' | 'data' | 'records' | undefined;
  /** Equal lines shown around a change: 25, or 3 when a side has over 25 lines. */
  context?: number | undefined;
  /** Column and file headings; `Got` and `Expected` by default. */
  labels?: Partial<Labels> | undefined;
  /** The widest line of a report, in terminal cells: the terminal's where known, else 120. */
  width?: number | undefined;
  /** The most rows in a diff or table; 200 by default. */
  maxRows?: number | undefined;
  /** Shows every non-ASCII character as an escape. */
  escapeUnicode?: boolean | undefined;
  /** Colours a report; by default the runner chooses, and outside a runner it is off. */
  color?: boolean | undefined;
  /** For `diff()` only: nothing is escaped, wrapped or cut, so that `patch` can apply the result. */
  raw?: boolean | undefined;
}

export type PerCallOnly =
  'as' | 'partial' | 'ignore' | 'unordered' | 'at' | 'outliers' | 'upTo' | 'message';

/** What `configure` takes. */
export interface Configuration extends Omit<Options, PerCallOnly> {
  /** Gives the numbers in every snapshot a tolerance; by default, the configured `epsilon`. */
  snapshots?: Pick<Options, 'epsilon' | 'numbersInText'> | undefined;
  /**
   * Puts Nearmatch's report in place of the runner's diff when `toEqual`, `toMatchObject`,
   * `toHaveBeenCalledWith` or one of their kin fails. The runner alone still gives the verdict.
   */
  explainBuiltIns?: boolean | undefined;
}

type Given = { readonly [Name in keyof Options]-?: NonNullable<Options[Name]> };
type WithoutDefault = Exclude<PerCallOnly, 'partial'> | 'dataType' | 'context' | 'width' | 'color';

/** Options after merging: each has a value, unless it is off or depends on the input or the host. */
export interface Settings
  extends Omit<Given, WithoutDefault | 'labels'>,
    Pick<Options, WithoutDefault>,
    Pick<Configuration, 'snapshots' | 'explainBuiltIns'> {
  readonly labels: Labels;
  /** False only in our own tests, which hold every shortcut to the general path. */
  readonly usesShortcuts: boolean;
}
