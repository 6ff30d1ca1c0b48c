// A cause need not touch a whole value. It may lie in one part, or in one field of every record.

import { entryStep, keyStep } from '../../../dump/path.ts';
import { type Location, locationIn } from '../../../diff/location.ts';
import type { ReportContext } from '../../context.ts';
import { differingPart, matchesAsItIs, open, type Part, SAMPLED } from './part.ts';

const EVERY_ITEM = '[*]';
const MOST_STEPS = 4;
const MOST_FIELDS = 3;
/** In a list this short, such as a point, each index has a meaning of its own. */
const TUPLE = 4;

/** The parts that some steps lead to, from the smallest part that holds every difference. */
export class Scope {
  /** Some of its parts that differ. */
  readonly sample: readonly Part[];
  private readonly context: ReportContext;
  private readonly root: Location;
  /** For each level, the ways that are taken, as a path prints them. */
  private readonly steps: readonly (readonly string[])[];

  constructor(
    context: ReportContext,
    root: Location,
    steps: Scope['steps'],
    sample: readonly Part[],
  ) {
    this.context = context;
    this.root = root;
    this.steps = steps;
    this.sample = sample;
  }

  /** `.places[*].lon`; one empty path for the whole value. */
  get paths(): string[] {
    return this.steps.reduce<string[]>(
      (paths, ways) => paths.flatMap((path) => ways.map((way) => path + way)),
      [this.root.parent ? this.context.pathOf(this.root) : ''],
    );
  }

  /** Whether it has the very leaves of the scope before it. */
  get repeatsLeaves(): boolean {
    return this.steps.at(-1)?.[0] === EVERY_ITEM;
  }

  /** Whether all its parts pass a test, and all else matches as it is. */
  every(test: (part: Location) => boolean, from: Location = this.root, level: number = 0): boolean {
    if (level === this.steps.length) return test(from);
    const opened = open(this.context.shapes, from);
    if (opened === undefined) return matchesAsItIs(from);
    const ways = this.steps[level];
    const holds = (part: Location, isItem: boolean): boolean =>
      (isItem && ways[0] === EVERY_ITEM) || ways.includes(this.stepTo(part))
        ? this.every(test, part, level + 1)
        : matchesAsItIs(part);
    for (let index = 0; index < opened.length; index++) {
      if (!holds(locationIn(opened.branch, index, index), true)) return false;
    }
    return opened.named.every((part) => holds(part, false));
  }

  /** One level down, if the sample shows a pattern there. */
  narrower(): Scope | undefined {
    const { context, root, steps, sample } = this;
    if (steps.length === MOST_STEPS || sample.some(({ differing }) => differing.length === 0))
      return undefined;
    const parts = sample.flatMap(({ differing }) => differing);
    const ways = [...new Set(parts.map(({ location }) => this.stepTo(location)))];
    const { kind, items, size } = parts[0].location.parent!.receivedShape;
    // Some items of a single list are no pattern: any three of four would be one.
    const isColumn =
      kind !== 'list' || (steps.length > 0 && (items.length <= TUPLE || ways.length === 1));
    const isNarrower = isColumn && ways.length <= MOST_FIELDS && ways.length < size;
    if (!isNarrower && kind !== 'list') return undefined;
    const step = isNarrower ? ways : [EVERY_ITEM];
    return new Scope(context, root, [...steps, step], parts.slice(0, SAMPLED));
  }

  private stepTo({ parent, receivedIndex: index }: Location): string {
    const { kind, items, itemKeys, keys } = parent!.receivedShape;
    if (index >= items.length) return keyStep(keys[index - items.length]);
    return kind === 'map' ? entryStep(itemKeys[index], this.context.shapes) : `[${index}]`;
  }
}

/** Where a cause may lie, widest first. */
export function* scopesOf(context: ReportContext): Generator<Scope> {
  const part = differingPart(context);
  let scope: Scope | undefined = new Scope(context, part.location, [], [part]);
  for (; scope; scope = scope.narrower()) yield scope;
}
