// A matcher prints on one line, however much it holds. Those that hold values can be opened, so that
// a report marks the part that fails.

import type { Comparer } from '../../compare/comparer.ts';
import { withoutLeeway } from '../../compare/leeway.ts';
import { type Rules, rulesFor } from '../../compare/rules.ts';
import { isArray, isObject } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import type { Expectation } from '../../expectation/expectation.ts';
import { MATCHERS } from '../../expectation/matcher-definitions.ts';
import { GuessComparer } from '../../diff/guess-comparer.ts';
import { type Location, type Opening, openContainers } from '../../diff/location.ts';
import type { DisplayReader } from '../../value/display-reader.ts';
import { askMatcher, type ForeignMatcher, isMatcher, STANDS_FOR } from '../../value/matchers.ts';
import { containedItems, containedKeys, sampleOf } from './containing.ts';

/** What one of Nearmatch's own matchers expects: `withinDelta(…)`, or `expect.toBeApprox(…)`. */
function expectationOf(matcher: ForeignMatcher, rules: Rules): Expectation | undefined {
  const call = read(matcher, STANDS_FOR);
  if (isArray(call)) return MATCHERS.get(call[0])?.expect(call.slice(1), undefined);
  // The runners keep the arguments as the sample.
  const { name = '', sample } = sampleOf(matcher) ?? {};
  return isArray(sample) ? MATCHERS.get(name)?.expect(sample, rules.runner) : undefined;
}

/** Opens a value and a matcher that rejects it. */
export class MatcherOpener {
  private readonly shapes: DisplayReader;
  private readonly comparers = new Map<ForeignMatcher, Comparer>();

  constructor(shapes: DisplayReader) {
    this.shapes = shapes;
  }

  open(location: Location): Opening | undefined {
    const { received, expected: matcher, comparer: around } = location;
    if (!isObject(received) || !isMatcher(matcher) || around.rules.isNegated) return undefined;
    const { shapes } = this;
    const own = this.insideOwn(location);
    if (own) {
      if (!isObject(own.expected) || isMatcher(own.expected)) return undefined;
      const opening = openContainers(own.comparer, received, own.expected, shapes);
      return opening?.sameTypeAndValue && opening.expectedShape.isContainer ? opening : undefined;
    }
    const { name, sample } = sampleOf(matcher) ?? {};
    if (name !== 'ObjectContaining' && name !== 'ArrayContaining') return undefined;
    const comparer = this.comparerFor(matcher, () =>
      runnersRules(matcher, isArray(sample), around.rules),
    );
    const contained = name === 'ArrayContaining' ? containedItems : containedKeys;
    return contained(comparer, shapes.shapeOf(received), shapes.shapeOf(sample!).copy(name));
  }

  /** For one of Nearmatch's own matchers: the same place, with what the matcher expects and its rules. */
  insideOwn(location: Location): Location | undefined {
    const { parent, receivedIndex, expectedIndex, received, expected: matcher } = location;
    const own = isMatcher(matcher) ? expectationOf(matcher, location.comparer.rules) : undefined;
    if (own === undefined) return undefined;
    const comparer = this.comparerFor(matcher as ForeignMatcher, () => own.rules);
    return { parent, receivedIndex, expectedIndex, received, expected: own.expected, comparer };
  }

  /** One for each matcher, since a cycle is known by its comparer. */
  private comparerFor(matcher: ForeignMatcher, rules: () => Rules): Comparer {
    if (!this.comparers.has(matcher)) this.comparers.set(matcher, new GuessComparer(rules()));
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
