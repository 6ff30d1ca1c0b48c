// A mistyped path must not loosen a test unseen.

import { Comparer } from '../compare/comparer.ts';
import { PairMap } from '../compare/pair-map.ts';
import { type PathOption, pathOptionsOf } from '../compare/path-options.ts';
import { type Rules, rulesFor } from '../compare/rules.ts';
import { isObject, max } from '../engine/intrinsics.ts';
import { checkDepth } from '../limits.ts';
import { quote } from '../text/escape.ts';
import { isMatcher } from '../value/matchers.ts';
import type { Shape } from '../value/shape.ts';

/** Throws for a path of `at` or `upTo` that has no wildcard and is not in the expected value. */
export function checkRulePaths(expected: unknown, rules: Rules): void {
  const isLiteral = ({ option, steps }: PathOption): boolean =>
    (option === 'at' || option === 'upTo') &&
    steps.every(({ kind, atAnyDepth }) => kind !== 'any' && !atAnyDepth);
  const [missing] = unmatchedPaths([expected], rules, isLiteral);
  if (missing === undefined) return;
  throw new TypeError(
    `${missing.option} has a path, ${quote(missing.path)}, that is not in the expected value. ` +
      'Only a wildcard leads into a Set or an unordered list, and none into a matcher.',
  );
}

/** Those of a call's paths that lead to no part of any of the values; for `unordered`, to no list. */
export function unmatchedPaths(
  values: readonly unknown[],
  { settings, leeway, ignoresTypes, runner }: Rules,
  isWanted: (path: PathOption) => boolean = () => true,
): PathOption[] {
  const all = pathOptionsOf(settings);
  const unmatched = new Set(all.filter(isWanted));
  if (unmatched.size === 0) return [];
  // Where a path leads depends on which lists are unordered, and on which strings are JSON.
  const mayParse = [leeway, ...all.map(({ rule }) => rule)].some(
    (rule) => isObject(rule) && rule.parseText?.includes('json'),
  );
  const followed = all.filter(
    (path) =>
      unmatched.has(path) || path.option === 'unordered' || (mayParse && path.option === 'at'),
  );
  const root = rulesFor(settings, leeway, ignoresTypes, runner, followed);
  const { reader } = new Comparer(root);
  const seen = new PairMap<true>();
  const waiting: { shape: Shape; rules: Rules; depth: number }[] = [];

  const arrive = (rules: Rules, valueOf: () => unknown, depth: number): void => {
    const { matched = [], continues = false } = rules.paths ?? {};
    for (const path of matched) if (path.option !== 'unordered') unmatched.delete(path);
    if (!continues && !rules.isListedUnordered) return;
    const written = valueOf();
    const value = rules.parsed(written) ?? written;
    if (!isObject(value) || isMatcher(value) || seen.get(value, rules)) return;
    seen.set(value, rules, true);
    const shape = reader.shapeOf(value);
    if (rules.isUnordered(shape)) for (const path of matched) unmatched.delete(path);
    if (continues) waiting.push({ shape, rules, depth });
  };

  for (const value of values) arrive(root, () => value, 0);
  for (const { shape, rules, depth } of waiting) {
    if (unmatched.size === 0) break;
    checkDepth(depth);
    const { length } = shape.items;
    // One number of a typed array stands for all.
    const skipsItems = shape.storage !== undefined && !rules.namesIndexes;
    for (
      let index = 0;
      index < shape.size;
      index = skipsItems ? max(index + 1, length) : index + 1
    ) {
      arrive(rules.forPart(shape, index), () => shape.part(index), depth + 1);
    }
  }
  return [...unmatched];
}
