// A matcher prints on one line, however much it holds. Those that hold values can be opened, so that
// a report marks the part that fails.

import { Comparer } from '../../compare/comparer.ts';
import { counterparts } from '../../compare/counterparts.ts';
import { withoutLeeway } from '../../compare/leeway.ts';
import { type Rules, rulesFor } from '../../compare/rules.ts';
import { isArray, isObject } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import type { Expectation } from '../../expectation/expectation.ts';
import { MATCHERS } from '../../expectation/matcher-definitions.ts';
import type { Branch, Location } from '../../diff/location.ts';
import type { DisplayReader } from '../../value/display-reader.ts';
import { askMatcher, type ForeignMatcher, isMatcher, STANDS_FOR } from '../../value/matchers.ts';
import { containedItems, containedKeys, type Inside, sampleOf } from './containing.ts';

/** What one of Nearmatch's own matchers expects: `withinDelta(…)`, or `expect.toBeApprox(…)`. */
export function expectationOf(matcher: ForeignMatcher, rules: Rules): Expectation | undefined {
  const call = read(matcher, STANDS_FOR);
  if (isArray(call)) return MATCHERS.get(call[0])?.expect(call.slice(1), undefined);
  // The runners keep the arguments as the sample.
  const { name = '', sample } = sampleOf(matcher) ?? {};
  return isArray(sample) ? MATCHERS.get(name)?.expect(sample, rules.runner) : undefined;
}

/** Makes a branch of a value and a matcher that rejects it. */
export class MatcherOpener {
  private readonly shapes: DisplayReader;
  private readonly comparers = new Map<ForeignMatcher, Comparer>();

  constructor(shapes: DisplayReader) {
    this.shapes = shapes;
  }

  open(location: Location, depth: number): Branch | undefined {
    const inside = this.inside(location.received as object, location);
    return inside && { ...location, isUnordered: false, ...inside, sameTypeAndValue: true, depth };
  }

  private inside(received: object, location: Location): Inside | undefined {
    const matcher = location.expected as ForeignMatcher;
    const { rules } = location.comparer;
    const expectation = expectationOf(matcher, rules);
    if (expectation) return this.expectedValue(received, matcher, expectation);
    const { name, sample } = sampleOf(matcher) ?? {};
    if (name !== 'ObjectContaining' && name !== 'ArrayContaining') return undefined;
    const comparer = this.comparerFor(matcher, () => runnersRules(matcher, isArray(sample), rules));
    const contained = name === 'ArrayContaining' ? containedItems : containedKeys;
    return contained(
      comparer,
      this.shapes.shapeOf(received),
      this.shapes.shapeOf(sample!).copy(name),
    );
  }

  private expectedValue(
    received: object,
    matcher: ForeignMatcher,
    { expected, rules }: Expectation,
  ): Inside | undefined {
    if (!isObject(expected) || isMatcher(expected)) return undefined;
    const comparer = this.comparerFor(matcher, () => rules);
    const [a, b] = counterparts(
      comparer,
      this.shapes.shapeOf(received),
      this.shapes.shapeOf(expected),
    );
    if (a.kind !== b.kind || !b.isContainer || !comparer.sameTypeAndValue(a, b)) return undefined;
    return { comparer, receivedShape: a, expectedShape: b, isUnordered: rules.isUnordered(a, b) };
  }

  /** One for each matcher, since a tour knows a cycle by its comparer. */
  private comparerFor(matcher: ForeignMatcher, rules: () => Rules): Comparer {
    if (!this.comparers.has(matcher)) this.comparers.set(matcher, new Comparer(rules()));
    return this.comparers.get(matcher)!;
  }
}

/** The runner has its own equality, so its matcher is asked about each pair of parts alone. */
function runnersRules(matcher: ForeignMatcher, takesLists: boolean, around: Rules): Rules {
  const matcherTesters = around.runner?.matcherTesters;
  const boxed = (value: unknown): object => (takesLists ? [value] : { value });
  const test = (received: unknown, expected: unknown): true | undefined => {
    const forPart = { __proto__: matcher, sample: boxed(expected) } as never;
    return askMatcher(forPart, boxed(received), matcherTesters) || undefined;
  };
  const settings = { ...around.settings, partial: false, unordered: [] };
  return rulesFor(settings, withoutLeeway(around.leeway), false, { test, matcherTesters }, []);
}
