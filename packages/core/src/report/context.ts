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
import { Differences } from '../diff/differences.ts';
import type { Location, Observer } from '../diff/location.ts';
import { DisplayReader } from '../value/display-reader.ts';
import { ExcerptBuilder } from './rows/excerpt.ts';
import { pathText } from './path-text.ts';

/** What the test runner would like, where the user has not said. */
export interface RunnerDisplay {
  readonly color: boolean;
  readonly expand: boolean;
  /** Cells by which it indents a message. */
  readonly margin: number;
  /** For a failure of one of the runner's own matchers: its name. It takes none of our options. */
  readonly builtIn?: string | undefined;
}

const DEFAULT_WIDTH = 120;
const NARROWEST_TERMINAL = 40;
const LONGEST_LABEL = 100;
export const SHORT_VALUE = 25;
export const CONTEXT_IN_LONG_VALUE = 3;

/** The two values of one report, and the means to examine and print them. */
export class ReportContext {
  readonly received: unknown;
  readonly expected: unknown;
  readonly settings: Settings;
  readonly renderOptions: RenderOptions;
  readonly comparer: Comparer;
  readonly shapes: DisplayReader;
  readonly printer: Printer;
  private readonly expands: boolean;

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
    this.shapes = new DisplayReader(this.comparer.reader, settings.sortKeys);
    this.printer = new Printer(this.shapes);
    this.expands = runner?.expand ?? false;
  }

  tour(observer: Observer): void {
    new Differences(this.comparer, this.shapes, observer).tour(this.received, this.expected);
  }

  /** A builder for a diff whose longer side has `lineCount` lines. */
  newExcerpt(lineCount: number): ExcerptBuilder {
    const usual = lineCount > SHORT_VALUE ? CONTEXT_IN_LONG_VALUE : SHORT_VALUE;
    const context = this.expands ? Infinity : (this.settings.context ?? usual);
    return new ExcerptBuilder(
      this.renderOptions.style === 'oldstyle' ? 0 : context,
      this.renderOptions.maxRows,
      this.renderOptions.isReport && !this.expands && this.settings.context === undefined,
    );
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
