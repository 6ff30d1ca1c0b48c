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
  /** The patterns that any step moves on or keeps waiting, and those that wait for a certain step. */
  private readonly alwaysPending: Progress[] = [];
  private readonly pendingByStep = new NativeMap<string, Progress[]>();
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
    const pending = progress.filter((each) => !isDone(each));
    const steps = pending.map(([pattern, matched]) => patterns[pattern].steps[matched]);
    steps.forEach(({ kind, text, atAnyDepth }, index) => {
      const name = `${kind} ${text}`;
      if (kind === 'any' || atAnyDepth) this.alwaysPending.push(pending[index]);
      else if (this.pendingByStep.has(name)) this.pendingByStep.get(name)!.push(pending[index]);
      else this.pendingByStep.set(name, [pending[index]]);
    });
    const textsOf = (kind: Step['kind']): string[] => [
      ...new Set(steps.filter((step) => step.kind === kind).map((step) => step.text)),
    ];
    this.continues = pending.length > 0;
    this.keys = textsOf('key');
    this.printedSteps = textsOf('printed');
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
    const candidates = [
      ...this.alwaysPending,
      ...(this.pendingByStep.get(`${kind} ${text}`) ?? []),
    ];
    for (const [pattern, matched] of candidates.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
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
}
