import type { ClassInfo } from '../class-info.ts';
import { BSON } from './bson.ts';
import { COLLECTIONS } from './collections.ts';
import { DOM } from './dom.ts';
import { FRAMEWORKS } from './frameworks.ts';
import { NUMBERS } from './numbers.ts';
import { PLATFORM } from './platform.ts';
import type { BuiltInReader, Marked } from './reader.ts';
import { TENSORS } from './tensors.ts';
import { TIME } from './time.ts';
import { WEB } from './web.ts';

/** The first whose test accepts an object reads it. A library's class may extend the platform's. */
const BUILT_IN_READERS: readonly BuiltInReader[] = [
  ...NUMBERS,
  ...BSON,
  ...TENSORS,
  ...TIME,
  ...COLLECTIONS,
  ...FRAMEWORKS,
  ...DOM,
  ...WEB,
  ...PLATFORM,
];

const readersByClass = new WeakMap<ClassInfo, BuiltInReader | null>();

/** Whether a plain object or array may have a reader all the same. It is asked about every one. */
export function hasPlainMark(value: object): boolean {
  return (value as Marked).$$typeof !== undefined;
}

export function builtInReaderOf(value: object, info: ClassInfo): BuiltInReader | undefined {
  if (info.plain) return hasPlainMark(value) ? findReader(value, info) : undefined;
  let reader = readersByClass.get(info);
  if (reader === undefined) readersByClass.set(info, (reader = findReader(value, info) ?? null));
  return reader ?? undefined;
}

function findReader(value: object, info: ClassInfo): BuiltInReader | undefined {
  return BUILT_IN_READERS.find((reader) => reader.test(value as Marked, info));
}
