import { getPrototypeOf } from '../../engine/intrinsics.ts';
import type { ClassInfo } from '../class-info.ts';
import { BSON } from './bson.ts';
import { COLLECTIONS } from './collections.ts';
import { DOM } from './dom.ts';
import { DURATIONS } from './durations.ts';
import { FRAMEWORKS } from './frameworks.ts';
import { NUMBERS } from './numbers.ts';
import { PLATFORM } from './platform.ts';
import type { BuiltInReader, Marked } from './reader.ts';
import { TENSORS } from './tensors.ts';
import { TIME } from './time.ts';
import { WEB } from './web.ts';
import { ZOD } from './zod.ts';

/** The first that accepts an object reads it. The platform is last, as a library may extend it. */
const BUILT_IN_READERS: readonly BuiltInReader[] = [
  ...NUMBERS,
  ...BSON,
  ...TENSORS,
  ...TIME,
  ...DURATIONS,
  ...COLLECTIONS,
  ...FRAMEWORKS,
  ...ZOD,
  ...DOM,
  ...WEB,
  ...PLATFORM,
];

const readersByClass = new WeakMap<ClassInfo, readonly BuiltInReader[]>();

/** Whether a plain object may have a reader, as a React element does. It must be very quick. */
export function hasPlainMark(value: object): boolean {
  return (value as Marked).$$typeof !== undefined;
}

export function builtInReaderOf(value: object, info: ClassInfo): BuiltInReader | undefined {
  if (info.plain && !hasPlainMark(value)) return undefined;
  let readers = readersByClass.get(info);
  if (readers === undefined) {
    const prototype: object | null = getPrototypeOf(value);
    readers = BUILT_IN_READERS.filter((reader) => reader.readsClass(info, prototype));
    readersByClass.set(info, readers);
  }
  return readers.find((reader) => reader.test?.(value as Marked) ?? true);
}
