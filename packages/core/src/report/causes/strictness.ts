import type { Difference } from '../../diff/tree.ts';
import { isObject } from '../../engine/intrinsics.ts';
import { HOLE } from '../../engine/read.ts';
import { listed } from '../../text/words.ts';
import type { Proposal } from './cause.ts';
import type { Scope } from './search/scope.ts';

/** Differences that `toEqual` does not mind, and that the option `strict: false` allows. */
export function strictness({ failure }: Scope): Proposal[] {
  if (!failure.context.settings.strict) return [];
  const kinds = new Set<string>();
  for (const leaf of failure.leaves()) {
    const kind = kindOf(leaf);
    if (kind === undefined) return [];
    kinds.add(kind);
  }
  const statement = `the values would match but for ${listed([...kinds], 'and')}`;
  return [{ statement, options: [{ strict: false }] }];
}

function kindOf({ kind, received, expected }: Difference): string | undefined {
  if (isObject(received) && isObject(expected)) return 'the classes of objects';
  if (received === HOLE || expected === HOLE) return 'holes in arrays';
  const isUndefined = kind === 'only' && received === undefined && expected === undefined;
  return isUndefined ? 'properties that are undefined' : undefined;
}
