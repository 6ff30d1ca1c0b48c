import type { Shape } from '../shape.ts';
import {
  type BuiltInReader,
  keysAmong,
  libraryClass,
  type Marked,
  record,
  withoutCaching,
} from './reader.ts';

interface VueRef {
  readonly value: unknown;
  readonly _value?: unknown;
  readonly _rawValue?: unknown;
  /** A computed ref has one. Since Vue 3.5 it is its own. */
  readonly effect?: { fn(previous: unknown): unknown };
}

/** React 19 gave its elements a new mark. */
const ELEMENT_MARKS: readonly unknown[] = ['react.element', 'react.transitional.element'];

const isVueKey = keysAmong(
  `dep deps depsTail next effect fn getter setter flags globalVersion isSSR onTrack onTrigger _value _rawValue
  _object _key _defaultValue _raw _shallow _get _set _getter _setter _dirty _cacheable _warnRecursive`,
);

export const FRAMEWORKS: readonly BuiltInReader[] = [
  {
    test: ({ $$typeof }, { plain }) =>
      plain === 'Object' &&
      typeof $$typeof === 'symbol' &&
      ELEMENT_MARKS.includes($$typeof.description),
    read: readReactElement,
    isInternal: keysAmong('$$typeof ref _owner _store _self _source'),
  },
  libraryClass({
    members: 'value constructor',
    test: (value) => value.__v_isRef === true,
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

/** Asking for `value` would fill a cache, and link a computed ref to what it depends on. */
function valueOfRef(ref: VueRef): unknown {
  if ('_rawValue' in ref) return ref._rawValue;
  return ref.effect ? ref.effect.fn(ref._value) : withoutCaching(ref, () => ref.value);
}
