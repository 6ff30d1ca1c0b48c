// Which symmetries would let a failure pass, as the option `upTo`. This is sought beside any other cause,
// since a list that is reversed or shifted has a cause of its own.

import { symmetriesByPath } from '../../compare/path-options.ts';
import { itemMatcher } from '../../diff/doubles.ts';
import type { Branch, Location } from '../../diff/location.ts';
import { differenceCount } from '../../diff/tree.ts';
import { max } from '../../engine/intrinsics.ts';
import type { Options, Symmetry } from '../../options/types.ts';
import { listed } from '../../text/words.ts';
import { passingOptions } from './advice/advice.ts';
import { listsAt, listsThatDiffer } from './search/lists.ts';
import { spreadIndexes } from './search/numbers.ts';
import type { Scope } from './search/scope.ts';

const WORDS: Readonly<Record<Symmetry, string>> = {
  sign: 'the sign',
  reversal: 'the direction of a list',
  rotation: 'where a list starts',
  ringStart: 'where a ring starts',
};

/**
 * To try the symmetries on a longer list takes long. So most of it must be off, and not in sign too, and
 * only the symmetries that a sample of it points to are tried.
 */
const LONG = 1000;
/** Each part seeks its own variant, several times over, which for more differences takes seconds. */
const MOST_IN_PARTS = 10_000;
/** A new start is sought this far from either end, which spares a huge list a whole pass. */
const NEAR_AN_END = 50_000;

export interface FoundSymmetry {
  readonly scope: Scope;
  readonly statement: string;
  readonly options: Options;
}

/** The fewest symmetries that pass, in the widest scope that has any. */
export function findSymmetry(scopes: readonly Scope[]): FoundSymmetry | undefined {
  for (const scope of scopes) {
    const guesses = likelySymmetries(scope);
    for (const paths of guesses.length > 0 ? pathsOf(scope) : []) {
      const passing = (symmetries: readonly Symmetry[]): Options | undefined =>
        passingOptions(scope, { statement: '', options: [upToOption(scope, paths, symmetries)] });
      const enough = guesses.find(passing);
      if (!enough) continue;
      const needed = enough.reduce((kept, name) => {
        const fewer = kept.filter((each) => each !== name);
        return fewer.length > 0 && passing(fewer) ? fewer : kept;
      }, enough);
      const words = listed(
        needed.map((name) => WORDS[name]),
        'and',
      );
      const statement = `the values would match but for ${words}`;
      return { scope, statement, options: upToOption(scope, paths, needed) };
    }
  }
  return undefined;
}

/**
 * The sets of symmetries that are worth trying, by a quick look that spares most failures a comparison.
 * In each set, those that are best left out come first.
 */
function likelySymmetries(scope: Scope): Symmetry[][] {
  const { failure, sample } = scope;
  const [part] = sample;
  if (failure.context.runner?.isSnapshot) return [];
  // That some numbers of a list have another sign, each by itself, is no symmetry.
  if (part.kind !== 'branch' && part !== failure.root) return [];
  if (part !== failure.root && differenceCount(failure.root) > MOST_IN_PARTS) return [];
  const ordering: Symmetry[] = ['rotation', 'ringStart', 'reversal'];
  const { numbers } = failure;
  const isOpposite =
    numbers.length > 0 && numbers.every((each) => each.received * each.expected < 0);
  const sign: Symmetry[] = isOpposite ? ['sign'] : [];
  const signAlone = isOpposite ? [sign] : [];

  const { lists, off = [] } = listsThatDiffer(scope) ?? {};
  if (!lists || off.length < 2) return signAlone;
  if (lists.expectedShape.items.length > LONG) {
    const turn = isMostlyOff(lists) && likelyTurn(lists, off);
    return turn ? [turn, ...signAlone] : signAlone;
  }
  // A short list is cheap to try, and some of its items may be outliers.
  const firstTwo = off.slice(0, 2);
  if (likelyTurn(lists, firstTwo)) return [[...ordering, ...sign]];
  const comparer = part.comparer.under(part.comparer.rules.variant('opposite'));
  const opposite = listsAt(scope, { ...(part as Location), comparer });
  return opposite && likelyTurn(opposite, firstTwo) ? [[...ordering, 'sign']] : signAlone;
}

/** By position, and judged by a sample. The tree cannot tell, since it may have the lists aligned. */
function isMostlyOff(lists: Branch): boolean {
  const same = itemMatcher(lists);
  const indexes = spreadIndexes(lists.expectedShape.items.length);
  return indexes.filter((index) => !same(index, index)).length >= indexes.length / 2;
}

/** The symmetries that take some items that are off to matches which lie as far apart, if any do. */
function likelyTurn(lists: Branch, off: readonly number[]): Symmetry[] | undefined {
  const { length } = lists.expectedShape.items;
  const same = itemMatcher(lists);
  if (off.every((index) => same(index, length - 1 - index))) return ['reversal'];
  const isClosed = itemMatcher({ ...lists, expectedShape: lists.receivedShape })(0, length - 1);
  const start = isClosed ? 'ringStart' : 'rotation';
  const [first] = off;
  const fits = (match: number, direction: number): boolean =>
    [length, length - 1].some((cycle) =>
      off.every((index) => same(index, (match + direction * (index - first) + cycle) % cycle)),
    );
  for (let match = 0; match < length; match++) {
    if (match === NEAR_AN_END) match = max(match, length - NEAR_AN_END);
    if (!same(first, match)) continue;
    if (fits(match, 1)) return [start];
    if (fits(match, -1)) return [start, 'reversal'];
  }
  return undefined;
}

/** If one number is off, the rest of its vector may be zeros, so that is tried first. */
function pathsOf(scope: Scope): string[][] {
  const { context, root } = scope.failure;
  const holder = root.kind === 'branch' ? undefined : root.parent;
  return holder ? [[holder.parent ? context.pathOf(holder) : ''], scope.paths] : [scope.paths];
}

/** The call's own `upTo`, with more symmetries at some paths. */
function upToOption(scope: Scope, paths: readonly string[], more: readonly Symmetry[]): Options {
  const byPath = { ...symmetriesByPath(scope.failure.context.settings.upTo) };
  for (const path of paths.map((each) => each || '$')) {
    const all = [...new Set([byPath[path] ?? [], more].flat())];
    byPath[path] = all.length === 1 ? all[0] : all;
  }
  return { upTo: Object.keys(byPath).join() === '$' ? byPath.$ : byPath };
}
