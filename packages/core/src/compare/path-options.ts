import { isArray } from '../engine/intrinsics.ts';
import type { PartRule, Settings } from '../options/types.ts';
import type { Pattern } from '../path/matcher.ts';
import { parsePath } from '../path/parse.ts';
import { quote } from '../text/escape.ts';
import { NONE } from '../value/shape.ts';

/** One path of `ignore`, `unordered` or `at`. */
export interface PathOption extends Pattern {
  readonly option: 'ignore' | 'unordered' | 'at';
  /** As the user wrote it. */
  readonly path: string;
  readonly rule?: PartRule | undefined;
}

/** Parses a call's paths, and throws for one that is malformed. */
export function pathOptionsOf({ ignore, unordered, at }: Settings): readonly PathOption[] {
  if ((ignore ?? unordered ?? at) === undefined) return NONE;
  return [
    ...(ignore ?? []).map((path) => pathOption('ignore', path)),
    ...(isArray(unordered) ? unordered : []).map((path) => pathOption('unordered', path)),
    ...Object.entries(at ?? {}).map(([path, rule]) => pathOption('at', path, rule)),
  ];
}

function pathOption(option: PathOption['option'], path: string, rule?: PartRule): PathOption {
  const steps = parsePath(path, option);
  // The whole value may be an unordered list, but to ignore it would leave nothing to test.
  if (steps.length === 0 && option !== 'unordered') {
    throw new TypeError(
      `${option} has an empty path, ${quote(path)}: it must name a part of the value`,
    );
  }
  return { option, path, steps, rule };
}
