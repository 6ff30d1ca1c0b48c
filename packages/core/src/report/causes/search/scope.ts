// A cause need not touch a whole value. It may lie in one part, or in one field of every record.

import type { Location } from '../../../diff/location.ts';
import { locationOfNumber } from '../../../diff/mismatches.ts';
import { type Difference, differs, type NumbersNode } from '../../../diff/tree.ts';
import type { Labels } from '../../../options/types.ts';
import { stepText } from '../../path-text.ts';
import { contentOf, type Failure, isSideBySide } from './failure.ts';
import { type Column, columnOf, type NumberPair, spread } from './numbers.ts';

const EVERY_ITEM = '[*]';
/** A longer path, or a longer list of paths, is harder to read than the differences themselves. */
const [MOST_STEPS, MOST_FIELDS] = [4, 3];
/** In a list this short, such as a point, each index has a meaning of its own. */
const TUPLE = 4;

/** One node, all the items of a run of numbers, or some of its numbers. */
export type Part = Difference | Column;

type Parts = Generator<Part | undefined, void>;

/** The steps that are taken at one level, as a path prints them. */
type Level = readonly string[];

/** The parts that some steps lead to, from the smallest part that holds every difference. */
export class Scope {
  readonly failure: Failure;
  /** Some of its parts that differ. */
  readonly sample: readonly Difference[];
  private readonly levels: readonly Level[];

  constructor(failure: Failure, levels: readonly Level[], sample: readonly Difference[]) {
    this.failure = failure;
    this.levels = levels;
    this.sample = sample;
  }

  /** What the report calls each side. */
  get labels(): Labels {
    const { renderOptions, settings } = this.failure.context;
    const { received, expected } = renderOptions.labels;
    return { received, expected: settings.upTo ? `the nearest variant of ${expected}` : expected };
  }

  /** Some numbers that are off; none if the scope before this one had the very same numbers. */
  get numbers(): readonly NumberPair[] {
    return this.levels.at(-1)?.[0] === EVERY_ITEM ? [] : this.failure.numbers;
  }

  /** `.places[*].lon`; one empty path for the whole value. */
  get paths(): string[] {
    const { context, root } = this.failure;
    return this.levels.reduce<string[]>(
      (paths, steps) => paths.flatMap((path) => steps.map((step) => path + step)),
      [root.parent ? context.pathOf(root) : ''],
    );
  }

  /** All its parts, whether they differ or not. An `undefined` says that something outside them differs. */
  *parts(depth: number = this.levels.length): Parts {
    if (depth === 0) return yield this.failure.root;
    const entered = new Set<Part>();
    for (const part of this.parts(depth - 1)) {
      if (part === undefined || part.kind === 'column') return yield undefined;
      const holder = contentOf(part);
      if (!entered.has(holder)) yield* this.partsOf(holder, this.levels[depth - 1]);
      entered.add(holder);
    }
  }

  /** One level down, if the sample shows a pattern there. */
  narrower(): Scope | undefined {
    const { failure, levels } = this;
    const below = this.sample.map((part) => failure.differingParts(part));
    if (levels.length === MOST_STEPS || below.some(({ length }) => length === 0)) return undefined;
    const parts = below.flat();
    const steps = [...new Set(parts.map((part) => stepText(part, failure.context.shapes)))];
    const { kind, items, size } = parts[0].parent!.receivedShape;
    // Some items of a single list are no pattern: any three of four would be one.
    const isColumn =
      kind !== 'list' || (levels.length > 0 && (items.length <= TUPLE || steps.length === 1));
    const isNarrower = isColumn && steps.length <= MOST_FIELDS && steps.length < size;
    if (!isNarrower && kind !== 'list') return undefined;
    return new Scope(failure, [...levels, isNarrower ? steps : [EVERY_ITEM]], spread(parts));
  }

  private *partsOf(holder: Difference, steps: Level): Parts {
    const { failure } = this;
    const stepTo = (location: Location): string => stepText(location, failure.context.shapes);
    const takesAll = steps[0] === EVERY_ITEM;
    if (holder.kind === 'numbers' && holder.rows) {
      const { columns } = holder.rows;
      const isTaken = (at: number): boolean =>
        takesAll || steps.includes(stepTo(locationOfNumber(holder, at, failure.context.shapes)));
      yield* columnsOf(holder, [...columns.keys()].filter(isTaken), columns.length);
    } else if (!isSideBySide(holder)) {
      if (differs(holder)) yield undefined;
    } else {
      const { kind, items } = holder.receivedShape;
      for (const child of holder.children) {
        if (takesAll && kind === 'list' && child.receivedIndex < items.length) {
          yield* failure.opened(child);
        } else if (child.kind === 'numbers') {
          const offsets = steps.map((step) => Number(step.slice(1, -1)) - child.receivedIndex);
          const inRun = offsets.filter((at) => !child.rows && at >= 0 && at < child.length);
          yield* columnsOf(child, inRun, child.length);
        } else if (child.kind === 'same' && child.length > 1) {
          for (const item of failure.opened(child)) if (steps.includes(stepTo(item))) yield item;
        } else if (steps.includes(stepTo(child))) yield* failure.opened(child);
        else if (differs(child)) yield undefined;
      }
    }
  }
}

/** Some columns of a run, if they hold all its numbers that are off. */
function columnsOf(run: NumbersNode, starts: number[], stride: number): (Column | undefined)[] {
  let off = 0;
  for (const start of starts)
    for (let at = start; at < run.isOff.length; at += stride) off += run.isOff[at];
  if (off < run.counts.numbersOff) return [undefined];
  return starts.map((start) => columnOf(run, start, stride));
}

/** Where a cause may lie, widest first. */
export function scopesOf(failure: Failure): Scope[] {
  const scopes: Scope[] = [];
  let scope: Scope | undefined = new Scope(failure, [], [failure.root]);
  for (; scope; scope = scope.narrower()) scopes.push(scope);
  return scopes;
}
