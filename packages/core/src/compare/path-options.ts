import { isArray } from '../engine/intrinsics.ts';
import type { PartRule, Settings, Symmetries, Symmetry } from '../options/types.ts';
import type { Pattern } from '../path/matcher.ts';
import { parsePath } from '../path/parse.ts';
import { quote } from '../text/escape.ts';
import { NONE } from '../value/shape.ts';

/** One path of `ignore`, `unordered`, `at` or `upTo`. */
export interface PathOption extends Pattern {
  readonly option: 'ignore' | 'unordered' | 'at' | 'upTo';
  /** As the user wrote it. */
  readonly path: string;
  readonly rule?: PartRule | undefined;
  readonly symmetries?: readonly Symmetry[];
}

/** Parses a call's paths, and throws for one that is malformed. */
export function pathOptionsOf({ ignore, unordered, at, upTo }: Settings): readonly PathOption[] {
  if ((ignore ?? unordered ?? at ?? upTo) === undefined) return NONE;
  return [
    ...(ignore ?? []).map((path) => pathOption('ignore', path)),
    ...(isArray(unordered) ? unordered : []).map((path) => pathOption('unordered', path)),
    ...Object.entries(at ?? {}).map(([path, rule]) => pathOption('at', path, rule)),
    ...Object.entries(symmetriesByPath(upTo)).map(([path, symmetries]) => ({
      ...pathOption('upTo', path),
      symmetries: [symmetries].flat(),
    })),
  ];
}

/** The option `upTo` in its longest form. */
export function symmetriesByPath(
  upTo: Settings['upTo'] = {},
): Readonly<Record<string, Symmetries>> {
  return typeof upTo === 'string' || isArray(upTo)
    ? { $: upTo }
    : (upTo as Record<string, Symmetries>);
}

function pathOption(option: PathOption['option'], path: string, rule?: PartRule): PathOption {
  const steps = parsePath(path, option);
  // The whole value may be in another order, but to ignore it would leave nothing to test.
  if (steps.length === 0 && (option === 'ignore' || option === 'at')) {
    throw new TypeError(
      `${option} has an empty path, ${quote(path)}: it must name a part of the value`,
    );
  }
  return { option, path, steps, rule };
}
