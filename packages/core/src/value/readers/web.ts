// The web's classes, from a browser, Node, jsdom or happy-dom. Their own symbol keys are internals.

import {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  isObject,
  stringKeys,
} from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import { quote } from '../../text/escape.ts';
import type { ClassInfo } from '../class-info.ts';
import { readOpaque, withEntries, withOrderedEntries, withValue } from '../make-shape.ts';
import type { Shape } from '../shape.ts';
import {
  type BuiltInReader,
  callOriginal,
  hasMembers,
  keysAmong,
  layersBelow,
  record,
  words,
} from './reader.ts';

type Entries = Iterable<[string, string]>;

interface WebClass {
  readonly name: string;
  readonly members: string;
  /** Members that hold a time of making, a listener or a constant, or restate another member. */
  readonly noContent?: string;
  /** What it holds that no getter shows. */
  readonly read?: (value: never, name: string) => Shape;
}

const CODES = `type status method eventPhase button buttons which key code keyCode charCode location
  pointerId deltaMode lastEventId`;

export const WEB: readonly BuiltInReader[] = [
  webClass({ name: 'Headers', members: 'append has forEach entries', read: readHeaders }),
  webClass({
    name: 'FormData',
    members: 'append getAll entries',
    read: (form: Entries, name) => withOrderedEntries(name, form, [...form]),
  }),
  webClass({ name: 'Request', members: 'arrayBuffer json clone' }),
  webClass({ name: 'Response', members: 'arrayBuffer json clone', noContent: 'ok' }),
  webClass({
    name: 'Event',
    members: 'preventDefault stopImmediatePropagation composedPath',
    noContent: 'timeStamp srcElement NONE CAPTURING_PHASE AT_TARGET BUBBLING_PHASE',
  }),
  webClass({ name: 'AbortSignal', members: 'aborted addEventListener', noContent: 'onabort' }),
  {
    readsClass: ({ builtIn }) => builtIn === 'Blob',
    read: (blob, { name }) => readBlob(blob, name),
  },
  {
    readsClass: (_, prototype) => tagOfClass(prototype).startsWith('Intl.'),
    read: (value, { name }) => readIntl(value, name),
    isInternal: (key) => typeof key === 'symbol',
    subclassLayers: ({ layers }) => layersBelow(Symbol.toStringTag, layers),
  },
];

/** A class that stands for its content, if it has any, and for all that its getters and fields show. */
function webClass({ name, members, noContent = '', read: readContent }: WebClass): BuiltInReader {
  const isNoContent = keysAmong(noContent);
  const readState = (source: object, info: ClassInfo): Shape => {
    const shape = readContent?.(source as never, info.name) ?? record(info.name, source, {});
    const keys = publicKeys(source, info).filter((key) => !isNoContent(key));
    shape.keys = keys;
    shape.fields = keys.map((key) => substituteFor(key, read(source, key)));
    shape.exactKeys = words(CODES);
    return shape;
  };
  return {
    readsClass: ({ lineage }, prototype) =>
      hasMembers(prototype, members) &&
      (tagOfClass(prototype) === name || lineage.split(' extends ').includes(name)),
    read: readState,
  };
}

/** A tag that is a getter is not read, as it may need an instance. */
function tagOfClass(prototype: object | null): string {
  if (prototype === null) return '';
  const tag: unknown = getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value;
  return typeof tag === 'string' ? tag : tagOfClass(getPrototypeOf(prototype));
}

function publicKeys(source: object, { layers }: ClassInfo): string[] {
  const getters = layers.flatMap((layer) =>
    Object.getOwnPropertyNames(layer).filter(
      (key) => 'get' in getOwnPropertyDescriptor(layer, key)!,
    ),
  );
  return [...new Set([...stringKeys(source), ...getters])];
}

/** What is compared in place of a member's value. */
function substituteFor(key: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  // Listing Node's headers leaves a sorted copy in their owner, where `toEqual` would see it.
  if (key === 'headers' && hasMembers(getPrototypeOf(value), 'append entries')) {
    return new (getPrototypeOf(value).constructor)(value);
  }
  // An event's window leads to everything on the page.
  return read(value, 'window') === value ? readOpaque(value, 'Window') : value;
}

function readHeaders(headers: Entries, name: string): Shape {
  // Only Set-Cookie repeats a name. happy-dom keeps a name's case, which means nothing.
  const byName = new Map<string, string | string[]>();
  for (const [written, value] of headers) {
    const header = written.toLowerCase();
    const before = byName.get(header);
    byName.set(header, before === undefined ? value : [before, value].flat());
  }
  return withEntries(name, headers, [...byName]);
}

function readBlob(blob: { name?: string; type: string; size: number }, className: string): Shape {
  const { name, type, size } = blob;
  const shape = readOpaque(blob, className);
  shape.spelling = [name && quote(name), type, `size ${size}`].filter(Boolean).join(', ');
  return shape;
}

/** Options choose a behaviour, so none of them is near another. */
function readIntl(source: object, name: string): Shape {
  if (!('resolvedOptions' in source)) {
    return withValue('atom', name, source, callOriginal(source, 'toString'));
  }
  const options = callOriginal(source, 'resolvedOptions') as object;
  return record(name, source, options, stringKeys(options));
}
