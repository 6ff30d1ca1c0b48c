/** Limits on the difference between two numbers. Meeting any one is enough. Signs are ignored. */
export interface EpsilonRules {
  /** The difference is less than this. */
  absolute?: number | bigint | undefined;
  /** The difference is less than this share of the larger magnitude. */
  relative?: number | undefined;
  /** The numbers are at most this many representable numbers apart. */
  ulps?: number | undefined;
}

/** An absolute limit, or several kinds of limit. */
export type Epsilon = number | bigint | EpsilonRules;

/** A percentage such as `'5%'`, or the greatest distance itself. */
export type Tolerance = number | `${number}%`;

export type DiffStyle = 'table' | 'unified' | 'context' | 'oldstyle' | 'jest';

export interface Labels {
  received: string;
  expected: string;
}

// A method's parameter is checked loosely, which lets users name their own object type.
export type KeyPicker = { pick(object: Record<string, unknown>): readonly PropertyKey[] }['pick'];

/** Options for one call, or for all calls through `configure`. */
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
  /** Lets received objects hold keys that expected lacks, at any depth. Per call only. */
  partial?: boolean | undefined;
  /** How functions compare; `'source'` by default. */
  functions?: 'source' | 'identity' | undefined;
  /** `false` shows keys in their own order. A function picks the keys to compare and show. */
  sortKeys?: boolean | KeyPicker | undefined;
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

type Given = { readonly [Name in keyof Options]-?: NonNullable<Options[Name]> };
type DecidedLater = 'as' | 'dataType' | 'context' | 'width' | 'color';

/** Options after merging: each has a value, unless its default depends on the input or the host. */
export interface Settings
  extends Omit<Given, DecidedLater | 'labels'>,
    Pick<Options, DecidedLater> {
  readonly labels: Labels;
}
