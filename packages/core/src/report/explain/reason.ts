// Why two values differ, as data. wording.ts puts each kind into words.

import { classCounts, millisecondsBetween, sameClass } from '../../compare/type-and-value.ts';
import { type Location, locationIn, loneSide } from '../../diff/location.ts';
import { firstOf, type Mismatch, mismatchesIn } from '../../diff/mismatches.ts';
import { differenceCount } from '../../diff/tree.ts';
import { sameValue } from '../../engine/intrinsics.ts';
import { isUnreadable } from '../../engine/read.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { isMatcher } from '../../value/matchers.ts';
import type { Shape, Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { explain, explainNumerals, shapesAt } from './distance.ts';
import type { Explanation } from './explanation.ts';
import { type FunctionReason, functionReason } from '../../diff/functions.ts';

type Names = readonly [received: string, expected: string];

export type Reason =
  | { readonly kind: 'only'; readonly side: Side; readonly location: Location }
  /** An item of `arrayContaining` that no element is even like. */
  | { readonly kind: 'noElement'; readonly item: unknown }
  | { readonly kind: 'moved'; readonly location: Location }
  | { readonly kind: 'wrapper'; readonly side: Side; readonly content: Location }
  /** For one of Nearmatch's own matchers, `inner` is the first difference from what it expects. */
  | { readonly kind: 'matcher'; readonly inner: Mismatch | undefined }
  | { readonly kind: 'distance'; readonly explanation: Explanation }
  | { readonly kind: 'interval'; readonly of: 'date' | 'duration'; readonly milliseconds: number }
  | { readonly kind: 'function'; readonly why: FunctionReason }
  | { readonly kind: 'class'; readonly names: Names; readonly isAll: boolean }
  | { readonly kind: 'dimensions' | 'type'; readonly names: Names }
  | { readonly kind: 'opaque'; readonly name: string }
  /** A `code` is a number that a reader holds exact, such as a response's status. */
  | { readonly kind: 'tester' | 'symbol' | 'throws' | 'timestamp' | 'units' | 'code' | 'value' };

export function reasonFor(context: ReportContext, mismatch: Mismatch): Reason {
  const { node, location, numeral } = mismatch;
  const { received, expected, comparer, parent } = location;
  if (numeral) return { kind: 'distance', explanation: explainNumerals(comparer.rules, numeral) };
  if (node.kind === 'moved') return { kind: 'moved', location };
  const side = loneSide(location);
  if (side) {
    const isSought = parent?.pairing?.kind === 'sample' && parent.pairing.missing;
    return isSought ? { kind: 'noElement', item: expected } : { kind: 'only', side, location };
  }
  if (node.kind === 'branch' && node.pairing?.kind === 'wrapper') {
    const { side: outer, index } = node.pairing;
    const [i, j] = outer === 'received' ? [index, UNPAIRED] : [UNPAIRED, index];
    return { kind: 'wrapper', side: outer, content: locationIn(node, i, j) };
  }
  if (isMatcher(expected)) return { kind: 'matcher', inner: firstInMatcher(context, location) };
  if (comparer.askTesters(received, expected) === false) return { kind: 'tester' };
  if (typeof received === 'symbol' && typeof expected === 'symbol') return { kind: 'symbol' };
  if (typeof received === 'function' && typeof expected === 'function')
    return { kind: 'function', why: functionReason(context.shapes, location) };

  const [a, b] = shapesAt(context, location);
  if (a?.kind === 'unreadable' || b?.kind === 'unreadable') return { kind: 'throws' };
  const hasText = typeof received === 'string' || typeof expected === 'string';
  const isDateAndText =
    (a?.kind === 'date' && !b && typeof expected === 'string') ||
    (b?.kind === 'date' && !a && typeof received === 'string');
  if (isDateAndText && comparer.rules.parsesDates) return { kind: 'timestamp' };
  // A timestamp has no class.
  const inShapes = a && a.kind === b?.kind && !hasText ? shapeReason(mismatch, a, b) : undefined;
  if (inShapes) return inShapes;
  const explanation = explain(context, location);
  if (explanation) return { kind: 'distance', explanation };
  if (a && a.kind === b?.kind && (a.kind === 'date' || a.kind === 'duration')) {
    const milliseconds = millisecondsBetween(a, b);
    if (milliseconds) return { kind: 'interval', of: a.kind, milliseconds };
    if (milliseconds === 0 && a.spelling !== b.spelling) return { kind: 'units' };
  }
  const names = [typeName(received, a), typeName(expected, b)] as const;
  if (names[0] !== names[1]) return { kind: 'type', names };
  return { kind: b?.kind === 'atom' && typeof b.value === 'number' ? 'code' : 'value' };
}

function firstInMatcher(context: ReportContext, location: Location): Mismatch | undefined {
  const isOpaque = isUnreadable(location.received) || location.comparer.rules.isNegated;
  const inside = isOpaque ? undefined : context.matchers.insideOwn(location);
  return inside && firstOf(mismatchesIn(context.diffAt(inside), context.shapes), 1).at(0);
}

function shapeReason({ node, location }: Mismatch, a: Shape, b: Shape): Reason | undefined {
  if (a.kind === 'opaque') return { kind: 'opaque', name: a.name };
  const dimensions = [a, b].map(({ tensor }) => tensor?.dimensions.join(', '));
  if (!dimensions.includes(undefined) && dimensions[0] !== dimensions[1])
    return { kind: 'dimensions', names: dimensions as unknown as Names };
  if (!classCounts(location.comparer.rules, a, b) || sameClass(a, b)) return undefined;
  const spellings = [
    [a.name, b.name],
    [a.lineage, b.lineage],
  ] as const;
  const names = spellings.find(([first, second]) => first !== second && first && second);
  const isAll = sameValue(a.value, b.value) && differenceCount(node) + node.counts.repeats === 1;
  return names && { kind: 'class', names, isAll };
}

function typeName(value: unknown, shape: Shape | undefined): string {
  if (shape) return shape.name || typeof shape.value;
  return value === null ? 'null' : typeof value;
}
