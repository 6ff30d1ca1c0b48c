// A matcher prints on one line, however much it holds. For those that hold values, a report looks
// inside and names the first mismatch.

import { loneSide, type Spot } from '../../tour/location.ts';
import { rulesForKeys } from '../../compare/rules.ts';
import { isArray, isObject } from '../../engine/intrinsics.ts';
import type { Expectation } from '../../expectation/expectation.ts';
import { FORMS } from '../../expectation/matcher-definitions.ts';
import { askMatcher, type ForeignMatcher, isMatcher } from '../../value/matchers.ts';
import { isUnreadable, read } from '../../value/shape.ts';
import { mismatchRow } from './mismatch-row.ts';
import { Scene } from '../context.ts';
import { Survey } from '../../tour/error-statistics.ts';

/** The key of `firstMismatch` on our own matchers, which may come from another copy of core. */
export const WHY_NOT: symbol = Symbol.for('nearmatch.whyNot');

const ROOM = 60;

/** `2.5 against 2 at [1]: off by 0.5, allowed less than 0.1`. */
export function firstMismatch(received: unknown, expectation: Expectation): string | undefined {
  const scene = new Scene(received, expectation.expected, expectation.rules, expectation.settings);
  const survey = new Survey(scene.comparer, false);
  scene.tour(survey);
  if (survey.count === 0) return undefined;
  const [mismatch] = survey.first;
  const [path, got, expected, difference, allowed] = mismatchRow(scene, mismatch).cells;
  const place = mismatch.spot.parent ? ` at ${path}` : '';
  const why = allowed ? `off by ${difference}, allowed ${allowed}` : difference;
  return `${got} against ${expected}${place}: ${matcherReason(scene, mismatch.spot) ?? why}`;
}

export function matcherReason(scene: Scene, spot: Spot): string | undefined {
  const { received, expected } = spot;
  if (!isMatcher(expected) || loneSide(spot) || isUnreadable(received)) return undefined;
  const whyNot = read(expected, WHY_NOT);
  if (typeof whyNot === 'function') return whyNot(received) as string | undefined;

  const [sample, toString] = [read(expected, 'sample'), read(expected, 'toString')];
  if (!isObject(sample) || typeof toString !== 'function' || read(expected, 'inverse'))
    return undefined;
  const name = String(toString.call(expected));
  if (name.endsWith('Containing')) return missingPart(scene, received, expected, sample);
  // `expect.toBeWithinDelta(…)` and its kin keep their arguments as the sample.
  const form = FORMS.get(name);
  if (form === undefined || !isArray(sample)) return undefined;
  return firstMismatch(received, form.expect(sample, scene.comparer.rules.runner));
}

/** The runner has its own equality, so its matcher is asked about each part of the sample alone. */
function missingPart(
  scene: Scene,
  received: unknown,
  matcher: ForeignMatcher,
  sample: object,
): string | undefined {
  const {
    settings,
    comparer: { rules },
  } = scene;
  const rejects = (part: object): boolean =>
    !askMatcher(
      { __proto__: matcher, sample: part } as never,
      received,
      rules.runner?.matcherTesters,
    );
  if (!isObject(received)) return undefined;
  if (isArray(sample)) {
    const index = isArray(received) ? sample.findIndex((item) => rejects([item])) : -1;
    return index < 0 ? undefined : `no element equals ${scene.inline(sample[index], ROOM)}`;
  }
  const only = (object: object, key: string): object =>
    key in object ? { [key]: read(object, key) } : {};
  const key = Object.keys(sample).find((each) => rejects(only(sample, each)));
  if (key === undefined) return undefined;
  return firstMismatch(only(received, key), {
    expected: only(sample, key),
    rules: rulesForKeys(rules),
    settings,
  });
}
