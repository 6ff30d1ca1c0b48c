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
import type { Scope } from './search/scope.ts';

const WORDS: Readonly<Record<Symmetry, string>> = {
  sign: 'the sign',
  reversal: 'the direction of a list',
  rotation: 'where a list starts',
  ringStart: 'where a ring starts',
};

/** To try the symmetries on a longer list takes long, so most of it must be off, and not in sign too. */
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
    const likely = likelySymmetries(scope);
    for (const paths of likely.length > 0 ? pathsOf(scope) : []) {
      const passing = (symmetries: readonly Symmetry[]): Options | undefined =>
        passingOptions(scope, { statement: '', options: [upToOption(scope, paths, symmetries)] });
      if (!passing(likely)) continue;
      const needed = likely.reduce((kept, name) => {
        const fewer = kept.filter((each) => each !== name);
        return fewer.length > 0 && passing(fewer) ? fewer : kept;
      }, likely);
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

/** A quick look that spares most failures a comparison. Those that are best left out come first. */
function likelySymmetries(scope: Scope): Symmetry[] {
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

  const { lists, off = [] } = listsThatDiffer(scope) ?? {};
  if (!lists || off.length < 2) return sign;
  const { length } = lists.expectedShape.items;
  if (length > LONG && differenceCount(part) < length / 2) return sign;
  if (mayHaveTurned(lists, off)) return [...ordering, ...sign];
  const comparer = part.comparer.under(part.comparer.rules.variant('opposite'));
  const opposite = length <= LONG && listsAt(scope, { ...(part as Location), comparer });
  return opposite && mayHaveTurned(opposite, off) ? [...ordering, 'sign'] : sign;
}

/** Whether two items that are off have matches which lie as far apart, in a cycle or in a ring. */
function mayHaveTurned(lists: Branch, [first, second]: readonly number[]): boolean {
  const { length } = lists.expectedShape.items;
  const same = itemMatcher(lists);
  const steps = [second - first, first - second];
  for (let index = 0; index < length; index++) {
    if (index === NEAR_AN_END) index = max(index, length - NEAR_AN_END);
    if (!same(first, index)) continue;
    for (const cycle of [length, length - 1])
      if (steps.some((step) => same(second, (index + step + cycle) % cycle))) return true;
  }
  return false;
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
