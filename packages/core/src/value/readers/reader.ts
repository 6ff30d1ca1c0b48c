import { hasOwn, max } from '../../engine/intrinsics.ts';
import type { ClassInfo } from '../class-info.ts';

/** An object whose marks are being looked for. */
export type Marked = Readonly<Record<PropertyKey, unknown>>;

/** A `Reader`, as users write one, that is also told of the class and may say what a subclass adds. */
export interface BuiltInReader {
  /** It must answer alike for all instances of a class: the answer is kept for the class. */
  test(value: Marked, info: ClassInfo): boolean;
  /**
   * Data that stands for the value, or its `Shape` where data cannot say it.
   *
   * @param loose Whether classes are ignored, and with them such things as a date's zone.
   */
  read(value: never, info: ClassInfo, loose: boolean): unknown;
  /** Whether the library itself sets this own key. If this is given, every other key is a field. */
  isInternal?(key: string | symbol): boolean;
  /** The prototypes that a subclass adds, whose accessors may expose state of its own. */
  subclassLayers?(info: ClassInfo): readonly object[];
}

/** For `isInternal`. */
export function keysAmong(names: string): (key: string | symbol) => boolean {
  return (key) => typeof key === 'string' && ` ${names} `.includes(` ${key} `);
}

/** For `subclassLayers`: those below the library's prototype, which is known by one of its members. */
export function layersBelow(member: string): (info: ClassInfo) => readonly object[] {
  return ({ layers }) =>
    layers.slice(
      0,
      max(
        layers.findLastIndex((layer) => hasOwn(layer, member)),
        0,
      ),
    );
}
