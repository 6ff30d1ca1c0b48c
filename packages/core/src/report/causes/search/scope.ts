// A cause need not touch a whole value. It may lie in one part, or in one field of every record.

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
    return this.failure.context.renderOptions.labels;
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

  /** All its parts, whether they differ or not. Nothing if something outside them differs. */
  parts(): Part[] | undefined {
    let parts: Part[] = [this.failure.withMatches];
    for (const steps of this.levels) {
      const next: Part[] = [];
      const holders = new Set(
        parts.map((part) => (part.kind === 'column' ? part : contentOf(part))),
      );
      for (const holder of holders) if (!this.addParts(holder, steps, next)) return undefined;
      parts = next;
    }
    return parts;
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

  /** Adds the parts that the steps lead to, and says whether all that it leaves out matches. */
  private addParts(holder: Part, steps: Level, parts: Part[]): boolean {
    const { shapes } = this.failure.context;
    const takesAll = steps[0] === EVERY_ITEM;
    if (holder.kind === 'column') return false;
    if (holder.kind === 'numbers' && holder.rows) {
      const { columns } = holder.rows;
      const stepTo = (at: number): string => stepText(locationOfNumber(holder, at, shapes), shapes);
      const taken = [...columns.keys()].filter((at) => takesAll || steps.includes(stepTo(at)));
      return addColumns(holder, taken, columns.length, parts);
    }
    if (!isSideBySide(holder)) return !differs(holder);
    const { kind, items } = holder.receivedShape;
    return holder.children.every((child) => {
      const isItem = kind === 'list' && child.receivedIndex < items.length;
      if (child.kind === 'numbers' && !takesAll) {
        const taken = steps.map((step) => Number(step.slice(1, -1)) - child.receivedIndex);
        const inRun = taken.filter((at) => !child.rows && at >= 0 && at < child.length);
        return addColumns(child, inRun, child.length, parts);
      }
      const isTaken = takesAll ? isItem : steps.includes(stepText(child, shapes));
      if (isTaken) parts.push(child);
      return isTaken || !differs(child);
    });
  }
}

/** Adds some columns of a run, and says whether they hold all its numbers that are off. */
function addColumns(run: NumbersNode, starts: number[], stride: number, parts: Part[]): boolean {
  let off = 0;
  for (const start of starts) {
    parts.push(columnOf(run, start, stride));
    for (let at = start; at < run.isOff.length; at += stride) off += run.isOff[at];
  }
  return off === run.counts.numbersOff;
}

/** Where a cause may lie, widest first. */
export function scopesOf(failure: Failure): Scope[] {
  const scopes: Scope[] = [];
  let scope: Scope | undefined = new Scope(failure, [], [failure.root]);
  for (; scope; scope = scope.narrower()) scopes.push(scope);
  return scopes;
}
