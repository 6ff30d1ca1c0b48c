import { Comparer } from '../compare/comparer.ts';
import type { Rules } from '../compare/rules.ts';
import { inline } from '../dump/inline.ts';
import { Printer } from '../dump/printer.ts';
import { max } from '../engine/intrinsics.ts';
import { once } from '../engine/once.ts';
import { runnerTerminalWidth, terminalWidth } from '../engine/terminal.ts';
import type { Settings } from '../options/types.ts';
import type { RenderOptions } from '../render/model.ts';
import { escapeHidden } from '../text/escape.ts';
import { shortened } from '../text/words.ts';
import { newDiffer } from '../diff/build.ts';
import { repeatsMethod } from '../diff/functions.ts';
import { GuessComparer } from '../diff/guess-comparer.ts';
import { type Location, rootLocation } from '../diff/location.ts';
import { outlierCost } from '../diff/outliers.ts';
import type { DiffOptions } from '../diff/parts.ts';
import type { Difference } from '../diff/tree.ts';
import { DisplayReader } from '../value/display-reader.ts';
import { CONTEXT_IN_LONG_VALUE, ExcerptBuilder, SHORT_VALUE } from './rows/excerpt.ts';
import { MatcherOpener } from './openings/matcher.ts';
import { openWrapper } from './openings/wrapper.ts';
import { pathText } from './path-text.ts';

export interface BuiltInMatcher {
  readonly name: string;
  /** What it holds against the expected value. */
  readonly compares: 'value' | 'thrown' | 'arguments';
}

/** What the test runner would like, where the user has not said. */
export interface RunnerDisplay {
  readonly color: boolean;
  readonly expand: boolean;
  /** Cells by which it indents a message. */
  readonly margin: number;
  /** For a failure of one of the runner's own matchers: which one. It takes none of our options. */
  readonly builtIn?: BuiltInMatcher | undefined;
  /** Set for a snapshot, which takes only `epsilon` and `numbersInText`. */
  readonly isSnapshot?: boolean | undefined;
}

/** For output that goes to no terminal, such as a CI log. */
const DEFAULT_WIDTH = 120;
/** Wrapping by the terminal reads better than a report that is narrower than this. */
const NARROWEST_TERMINAL = 40;
/** A label is a heading, and must leave room for the values. */
const LONGEST_LABEL = 100;

/** The two values of one report, and the means to examine and print them. */
export class ReportContext {
  readonly received: unknown;
  readonly expected: unknown;
  readonly settings: Settings;
  readonly renderOptions: RenderOptions;
  readonly comparer: Comparer;
  readonly shapes: DisplayReader;
  readonly printer: Printer;
  readonly matchers: MatcherOpener;
  readonly runner: RunnerDisplay | undefined;
  private tree: Difference | undefined;

  constructor(
    received: unknown,
    expected: unknown,
    rules: Rules,
    settings: Settings,
    runner?: RunnerDisplay,
    purpose: 'report' | 'diff' = 'report',
  ) {
    this.received = received;
    this.expected = expected;
    this.settings = settings;
    this.renderOptions = { ...renderOptionsOf(settings, runner), isReport: purpose === 'report' };
    this.comparer = new Comparer(rules);
    this.shapes = new DisplayReader(this.comparer.reader, settings.sortKeys, purpose === 'report');
    this.printer = new Printer(this.shapes, [received, expected]);
    this.matchers = new MatcherOpener(this.shapes);
    this.runner = runner;
  }

  /** The tree of the two values' differences. */
  get differences(): Difference {
    return (this.tree ??= this.diffAt(this.newRoot()));
  }

  /** Whether long values are printed in full, as in `diff()` and under Jest's `--expand`. */
  get showsAll(): boolean {
    return !this.renderOptions.isReport || this.contextLines === Infinity;
  }

  /** A tolerant report counts all numbers, and one under `partial` the keys that it leaves out. */
  get opensMatches(): boolean {
    const { comparer, renderOptions, settings } = this;
    return renderOptions.isReport && (comparer.rules.ignoresTypes || settings.partial);
  }

  private get contextLines(): number | undefined {
    return this.runner?.expand ? Infinity : this.settings.context;
  }

  /** The whole of both values, with a comparer of its own, since a tree must meet each cycle afresh. */
  newRoot(): Location {
    const { rules, reader } = this.comparer;
    const comparer = this.renderOptions.isReport
      ? new GuessComparer(rules, reader)
      : new Comparer(rules, undefined, reader);
    return rootLocation(comparer, this.received, this.expected);
  }

  /** The tree at a location. What `options` leaves out is as this report needs it. */
  diffAt(location: Location, options?: Partial<DiffOptions>): Difference {
    return this.newDiffer(options)(location);
  }

  /** The same for several locations, whose trees may refer to each other. */
  newDiffer(options?: Partial<DiffOptions>): (location: Location) => Difference {
    const { shapes, matchers, settings } = this;
    const { isReport } = this.renderOptions;
    const countsOutliers = settings.outliers !== undefined;
    const findsWrappers = isReport && !countsOutliers && options?.lists !== 'by position';
    return newDiffer({
      lists: countsOutliers ? 'by position' : isReport ? 'around moves' : 'around insertions',
      opensMatches: this.opensMatches,
      shapes,
      openOtherwise: (at, usual) =>
        matchers.open(at) ?? (findsWrappers ? openWrapper(at, usual, shapes) : undefined),
      repeatsSibling: (at, earlier) => repeatsMethod(shapes, at, earlier),
      pairingCost: countsOutliers ? outlierCost : undefined,
      ...options,
    });
  }

  /** A builder for a diff whose longer side is known to have at least `lineCount` lines. */
  newExcerpt(lineCount: number): ExcerptBuilder {
    const { style, maxRows, isReport } = this.renderOptions;
    const usual = lineCount > SHORT_VALUE ? CONTEXT_IN_LONG_VALUE : SHORT_VALUE;
    const context = style === 'oldstyle' ? 0 : (this.contextLines ?? usual);
    return new ExcerptBuilder(context, maxRows, isReport && this.contextLines === undefined);
  }

  inline(value: unknown, room: number): string {
    return inline(value, this.shapes, room);
  }

  /** A path for a hunk's caption, worked out only if it is shown. */
  placeOf(location: Location): (() => string) | undefined {
    return location.parent && once(() => this.pathOf(location));
  }

  pathOf(location: Location): string {
    return pathText(location, this.shapes) || 'the top level';
  }
}

export function renderOptionsOf(
  settings: Settings,
  runner: RunnerDisplay | undefined,
): RenderOptions {
  const { style, labels, raw, escapeUnicode } = settings;
  const columns = runner ? runnerTerminalWidth() : terminalWidth();
  const available = columns
    ? max(columns - (runner?.margin ?? 0), NARROWEST_TERMINAL)
    : DEFAULT_WIDTH;
  const safe = (label: string): string => escapeHidden(shortened(label, LONGEST_LABEL));
  return {
    style,
    raw,
    isReport: true,
    labels: { received: safe(labels.received), expected: safe(labels.expected) },
    escapeUnicode: escapeUnicode && !raw,
    color: !raw && (settings.color ?? runner?.color ?? false),
    width: raw ? Infinity : (settings.width ?? available),
    maxRows: raw ? Infinity : settings.maxRows,
  };
}
