// Why two functions differ.

import { keyAt, type Location, rootLocation, SIDES } from './location.ts';
import { type Difference, differs, nodesOf } from './tree.ts';
import { firstOf, ownMismatches } from './mismatches.ts';
import { sameValue } from '../engine/intrinsics.ts';
import { CLOSURE } from '../value/closures.ts';
import { tellingSource } from '../value/functions.ts';
import type { Key, Shape, Side } from '../value/shape.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { diffAt } from './build.ts';

/** An outer variable of a function, or one of its properties. */
export interface FunctionPart {
  readonly key: Key;
  readonly isVariable: boolean;
}

export type FunctionReason =
  | { readonly kind: 'identity' | 'coverage' | 'whitespace' | 'source' }
  | { readonly kind: 'lonePart'; readonly part: FunctionPart; readonly side: Side }
  | {
      readonly kind: 'part';
      readonly part: FunctionPart;
      /** The first difference inside the part, and its reason if it is two functions again. */
      readonly first: Location;
      readonly inner: FunctionReason | undefined;
    };

/** How many functions deep a difference is followed. More would not fit into a sentence. */
const DEEPEST = 8;
/** The counter that Istanbul puts before each statement. */
const COVERAGE_COUNTER = /\bcov_\w+\(\)\.[bfs]\[/;

/** @param around The received functions through which these two were reached. */
export function functionReason(
  shapes: DisplayReader,
  location: Location,
  around: readonly unknown[] = [],
): FunctionReason {
  const { comparer, received, expected } = location;
  const [a, b] = [received, expected].map((fn) => tellingSource(fn as object));
  if (comparer.rules.settings.functions !== 'source' || !a || !b) return { kind: 'identity' };
  if (a === b) return contentReason(shapes, location, [...around, received]);
  if (COVERAGE_COUNTER.test(a) || COVERAGE_COUNTER.test(b)) return { kind: 'coverage' };
  return { kind: a.replace(/\s/g, '') === b.replace(/\s/g, '') ? 'whitespace' : 'source' };
}

function contentReason(
  shapes: DisplayReader,
  { comparer, received, expected }: Location,
  around: readonly unknown[],
): FunctionReason {
  const forParts = comparer.under(comparer.rules.forOther);
  for (const { part, values } of partsOf(
    ...comparer.shapesOf(received as object, expected as object),
  )) {
    if (!('received' in values && 'expected' in values))
      return { kind: 'lonePart', part, side: 'received' in values ? 'received' : 'expected' };
    // A function that names itself differs there too, but that says nothing.
    if (around.includes(values.received) || forParts.equal(values.received, values.expected))
      continue;
    const root = rootLocation(forParts, values.received, values.expected);
    const first =
      firstDifference(
        shapes,
        diffAt(root, { lists: 'by position', opensMatches: false, shapes }),
      ) ?? root;
    const follows = areFunctions(first) && around.length < DEEPEST;
    const inner = follows ? functionReason(shapes, first, around) : undefined;
    // What a helper closes over, so does the function that calls it.
    const isThroughHelper = part.isVariable && !first.parent && inner && closesOver(inner);
    return isThroughHelper ? inner : { kind: 'part', part, first, inner };
  }
  return { kind: 'identity' };
}

/** An object's methods often close over the same variable, which is then one difference. */
export function repeatsMethod(
  shapes: DisplayReader,
  location: Location,
  earlier: readonly Difference[],
): boolean {
  if (!areFunctions(location) || keyAt(location) === undefined) return false;
  const told = earlier.findLast((node) => node.counts.others > 0 && areFunctions(node));
  if (told === undefined) return false;
  const [a, b] = [told, location].map((each) => functionReason(shapes, each));
  if (a.kind !== 'part' || b.kind !== 'part' || !closesOver(a) || a.part.key !== b.part.key)
    return false;
  return SIDES.every((side) => sameValue(a.first[side], b.first[side]));
}

function areFunctions({ received, expected }: Location): boolean {
  return typeof received === 'function' && typeof expected === 'function';
}

function closesOver(reason: FunctionReason): boolean {
  return 'part' in reason && reason.part.isVariable;
}

interface PairedPart {
  readonly part: FunctionPart;
  readonly values: Partial<Record<Side, unknown>>;
}

/** The parts of two functions, side by side. Data comes before helpers, since it says more. */
function partsOf(received: Shape, expected: Shape): PairedPart[] {
  const parts: PairedPart[] = [];
  const add = (side: Side, key: Key, isVariable: boolean, value: unknown): void => {
    const known = parts.find(({ part }) => part.key === key && part.isVariable === isVariable);
    if (known) known.values[side] = value;
    else parts.push({ part: { key, isVariable }, values: { [side]: value } });
  };
  for (const [side, { keys, fields }] of [
    ['received', received],
    ['expected', expected],
  ] as const) {
    keys.forEach((key, index) => {
      if (key !== CLOSURE) return add(side, key, false, fields[index]);
      for (const [name, value] of fields[index] as Map<string, unknown>)
        add(side, name, true, value);
    });
  }
  const isHelper = ({ values }: PairedPart): number =>
    Number(typeof values.received === 'function');
  return parts.toSorted((a, b) => isHelper(a) - isHelper(b));
}

/** Two lists of other lengths are told whole, since no row shows them. */
function firstDifference(shapes: DisplayReader, root: Difference): Location | undefined {
  for (const node of nodesOf(root, differs)) {
    const isList =
      node.kind === 'branch' && node.receivedShape.kind === 'list' && !node.isUnordered;
    if (isList && node.receivedShape.items.length !== node.expectedShape.items.length) return node;
    const [first] = firstOf(ownMismatches(node, shapes), 1);
    if (first) return first.location;
  }
  return undefined;
}
