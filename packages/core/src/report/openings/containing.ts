// Which parts stand side by side inside a runner's `objectContaining` or `arrayContaining`.

import type { Comparer } from '../../compare/comparer.ts';
import { isArray, isObject, stringKeys } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { likeness } from '../../diff/likeness.ts';
import type { Opening, Sample } from '../../diff/location.ts';
import { type ForeignMatcher, isMatcher } from '../../value/matchers.ts';
import type { Shape } from '../../value/shape.ts';

/** Each item of a sample is held against each element, so larger lists are not opened. */
const MOST_PAIRS_TRIED = 1_000_000;
/** A likeness costs several comparisons. */
const MOST_PAIRS_WEIGHED = 10_000;
/** Less than this is only being the same kind of thing. */
const SOME_LIKENESS = 0.01;

/** The name of a runner's matcher and the object that it was made with, unless it is negated. */
export function sampleOf(matcher: ForeignMatcher): { name: string; sample: object } | undefined {
  const [sample, toString] = [read(matcher, 'sample'), read(matcher, 'toString')];
  if (!isObject(sample) || typeof toString !== 'function' || read(matcher, 'inverse'))
    return undefined;
  return { name: String(toString.call(matcher)), sample };
}

export function containedKeys(
  comparer: Comparer,
  received: Shape,
  sample: Shape,
): Opening | undefined {
  if (sample.items.length > 0 || received.items.length > 0 || !received.isContainer)
    return undefined;
  // The runners read inherited keys and getters too.
  const withAsked = received.copy();
  for (const key of sample.keys) {
    if (typeof key !== 'object' && !received.keys.includes(key) && key in received.source)
      withAsked.addField(key, read(received.source, key));
  }
  return besideSample(comparer, withAsked, sample, { kind: 'sample', partners: [] });
}

/** An item that no element equals is held against the one most like it, if any is. */
export function containedItems(
  comparer: Comparer,
  received: Shape,
  sample: Shape,
): Opening | undefined {
  const [elements, items] = [received.items.length, sample.items.length];
  if (!isArray(received.source) || elements * items > MOST_PAIRS_TRIED) return undefined;
  const partners = Array.from({ length: elements }, () => UNPAIRED);
  const missing = new Set<number>();
  for (let j = 0; j < items; j++) {
    const i = partners.findIndex((_, at) => comparer.equal(received.part(at), sample.part(j)));
    if (i < 0) missing.add(j);
    else if (partners[i] === UNPAIRED) partners[i] = j;
  }
  let spare = MOST_PAIRS_WEIGHED;
  for (const j of missing) {
    if (!isObject(sample.part(j))) continue;
    let [nearest, best] = [UNPAIRED, elements === 1 ? 0 : SOME_LIKENESS];
    for (let i = 0; i < elements && spare-- > 0; i++) {
      const score =
        partners[i] === UNPAIRED ? nearness(comparer, received.part(i), sample.part(j)) : 0;
      if (score > best) [nearest, best] = [i, score];
    }
    if (nearest !== UNPAIRED) partners[nearest] = j;
  }
  return besideSample(comparer, received, sample, { kind: 'sample', partners, missing });
}

function besideSample(
  comparer: Comparer,
  receivedShape: Shape,
  expectedShape: Shape,
  pairing: Sample,
): Opening {
  return {
    comparer,
    receivedShape,
    expectedShape,
    sameTypeAndValue: true,
    isUnordered: false,
    pairing,
  };
}

function nearness(comparer: Comparer, element: unknown, item: unknown): number {
  if (!isMatcher(item)) return likeness(comparer, element, item);
  const { sample } = sampleOf(item) ?? {};
  if (!isObject(element)) return 0;
  const keys = sample && !isArray(sample) ? stringKeys(sample) : [];
  const met = keys.filter((key) => comparer.equal(read(element, key), read(sample!, key)));
  return (met.length + SOME_LIKENESS / 2) / (keys.length + 1);
}
