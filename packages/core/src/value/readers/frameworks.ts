import { createObject, hasOwn } from '../../engine/intrinsics.ts';
import type { Shape } from '../shape.ts';
import { type BuiltInReader, keysAmong, libraryClass, type Marked, record } from './reader.ts';

interface VueRef {
  readonly value: unknown;
  /** Marks a plain ref. */
  readonly _rawValue?: unknown;
  /** Marks a ref to a property. */
  readonly _object?: object;
  /** A computed ref has these. Its version is 0 until it is first read. */
  readonly fn?: () => unknown;
  readonly dep?: { readonly version?: number };
}

/** React 19 gave its elements a new mark. */
const ELEMENT_MARKS: readonly unknown[] = ['react.element', 'react.transitional.element'];

const isVueKey = keysAmong(
  `dep deps depsTail next effect fn getter setter flags globalVersion isSSR onTrack onTrigger _value _rawValue
  _object _key _defaultValue _raw _shallow _get _set _getter _setter _dirty _cacheable _warnRecursive`,
);

export const FRAMEWORKS: readonly BuiltInReader[] = [
  {
    readsClass: ({ plain }) => plain === 'Object',
    test: ({ $$typeof }) =>
      typeof $$typeof === 'symbol' && ELEMENT_MARKS.includes($$typeof.description),
    read: readReactElement,
    isInternal: keysAmong('$$typeof ref _owner _store _self _source'),
  },
  libraryClass({
    members: 'value constructor',
    test: (value) => hasOwn(value, '__v_isRef') && value.__v_isRef === true,
    internals: (key) => isVueKey(key) || key.toString().startsWith('__v_'),
    read: (ref: VueRef, name) => record(name, ref, { value: valueOfRef(ref) }),
  }),
];

function readReactElement(element: Marked): Shape {
  const { type, key, props } = element;
  const shape = record('ReactElement', element, { type, key, props }, ['type', 'key']);
  // Since React 19 the ref is a prop, and asking the element for it prints a warning.
  const ref = (element.$$typeof as symbol).description === ELEMENT_MARKS[0] && element.ref;
  if (ref) shape.addField('ref', ref);
  return shape;
}

/** What `value` would give, without filling a cache that is still empty. */
function valueOfRef(ref: VueRef): unknown {
  if ('_rawValue' in ref) return ref._rawValue;
  // This getter notes its answer in `this`, so it is given an object that inherits from the ref.
  if ('_object' in ref) return (createObject(ref) as VueRef).value;
  // Once a computed ref has a value, only Vue knows whether to keep it or to compute another.
  return ref.fn && ref.dep?.version === 0 ? ref.fn() : ref.value;
}
