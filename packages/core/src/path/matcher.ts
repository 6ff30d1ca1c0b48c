// Matches many paths at once while a value is descended. States are made as they are first reached
// and then reused, so a step costs one look-up, and a cycle in a value comes back to a known state.

import { NativeMap } from '../engine/intrinsics.ts';
import type { Step } from './parse.ts';

export interface Pattern {
  readonly steps: readonly Step[];
}

/** A pattern, and how many of its steps have been matched. */
type Progress = readonly [pattern: number, matched: number];

/** How far each pattern has come at one part of a value. */
export class PathState<Path extends Pattern> {
  /** Tells it from the other states of the same patterns. */
  readonly name: string;
  /** The patterns that lead to this very part, in the order that they were given. */
  readonly matched: readonly Path[];
  /** Whether a pattern may yet lead to a part below. */
  readonly continues: boolean;
  /** The steps from here that some pattern names. All others lead to `afterOther`. */
  readonly keys: readonly string[];
  readonly printedSteps: readonly string[];
  private readonly patterns: readonly Path[];
  private readonly pending: readonly Progress[];
  private readonly states: Map<string, PathState<Path>>;

  private constructor(
    patterns: readonly Path[],
    progress: readonly Progress[],
    states: Map<string, PathState<Path>>,
  ) {
    const isDone = ([pattern, matched]: Progress): boolean =>
      matched === patterns[pattern].steps.length;
    this.name = `(${progress.join(' ')})`;
    this.patterns = patterns;
    this.states = states;
    this.matched = progress.filter(isDone).map(([pattern]) => patterns[pattern]);
    this.pending = progress.filter((each) => !isDone(each));
    this.continues = this.pending.length > 0;
    this.keys = this.nextSteps('key');
    this.printedSteps = this.nextSteps('printed');
  }

  /** The state at the whole value. */
  static start<Path extends Pattern>(patterns: readonly Path[]): PathState<Path> {
    const progress = patterns.map((_, index): Progress => [index, 0]);
    return new PathState(patterns, progress, new NativeMap());
  }

  afterOther(): PathState<Path> {
    return this.after('any', '');
  }

  after(kind: Step['kind'], text: string): PathState<Path> {
    const next = new NativeMap<string, Progress>();
    const add = (progress: Progress): unknown => next.set(progress.join(), progress);
    for (const [pattern, matched] of this.pending) {
      const step = this.patterns[pattern].steps[matched];
      if (step.atAnyDepth) add([pattern, matched]);
      if (step.kind === 'any' || (step.kind === kind && step.text === text)) {
        add([pattern, matched + 1]);
      }
    }
    const name = [...next.keys()].join(' ');
    let state = this.states.get(name);
    if (state === undefined) {
      state = new PathState(this.patterns, [...next.values()], this.states);
      this.states.set(name, state);
    }
    return state;
  }

  private nextSteps(kind: Step['kind']): string[] {
    const steps = this.pending.map(([pattern, matched]) => this.patterns[pattern].steps[matched]);
    return [...new Set(steps.filter((step) => step.kind === kind).map((step) => step.text))];
  }
}
