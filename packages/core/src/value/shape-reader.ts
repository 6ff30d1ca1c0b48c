import {
  getPrototypeOf,
  hasOwn,
  ITERATOR,
  isArray,
  NativeMap,
  OBJECT_PROTOTYPE,
} from '../engine/intrinsics.ts';
import { Unreadable } from '../engine/read.ts';
import { LimitError } from '../limits.ts';
import { wrongType } from '../options/misuse.ts';
import type { KeyPicker } from '../options/types.ts';
import { type Accessor, accessorsOf } from './accessors.ts';
import { classOf } from './class-info.ts';
import { HiddenState } from './hidden-state.ts';
import { isOneShot } from './iterate.ts';
import { readArray, readBuiltIn, readOpaque, withFields, withValue } from './readers/built-ins.ts';
import { readLibraryValue } from './readers/libraries.ts';
import { NONE, Shape } from './shape.ts';

export interface ReadingRules {
  /** Whether classes are ignored and lists are their elements alone, as in the tolerant matchers. */
  readonly loose: boolean;
  /** Whether numbers may differ. */
  readonly tolerant: boolean;
  readonly pickKeys: KeyPicker | undefined;
}

const OWN_ITERATOR: readonly Accessor[] = [
  { key: ITERATOR, isGetter: false, reads: undefined, writes: false },
];
const PLAIN = classOf(OBJECT_PROTOTYPE);

/** Turns objects into shapes, for one comparison or one report. */
export class ShapeReader {
  private readonly rules: ReadingRules;
  private hiddenState: HiddenState | undefined;
  // A getter may make new objects each time. Reading it once lets a cycle through it be seen.
  private readOnce: Map<object, Shape> | undefined;

  constructor(rules: ReadingRules) {
    this.rules = rules;
  }

  shapeOf(source: object): Shape {
    const known = this.readOnce?.get(source);
    if (known !== undefined) return known;
    let shape: Shape;
    try {
      shape = this.read(source);
    } catch (error) {
      if (error instanceof LimitError) throw error;
      return withValue('unreadable', '', source, error);
    }
    const { pickKeys } = this.rules;
    const takesPicking = shape.kind === 'object' && shape.value === undefined && !isArray(source);
    return pickKeys && takesPicking ? withPickedKeys(shape, pickKeys) : shape;
  }

  private read(source: object): Shape {
    const prototype = getPrototypeOf(source);
    if (prototype === Unreadable.prototype) {
      return withValue('unreadable', '', source, (source as Unreadable).error);
    }
    const info = prototype === OBJECT_PROTOTYPE || prototype === null ? PLAIN : classOf(prototype);
    let shape = isArray(source)
      ? readArray(source, info === PLAIN ? 'Array' : info.name, this.rules.loose)
      : readBuiltIn(source, info.builtIn, info.name);
    if (shape && (info.layers.length === 0 || !this.subclassMayAddState(shape))) return shape;

    if (shape === undefined) {
      const known = info.plain ? undefined : readLibraryValue(source, info.name);
      if (known) return this.remember(known);
      if (isOneShot(source)) return readOpaque(source, iteratorName(source, info.name));
      shape = withFields(new Shape('object', info.name, source));
    }
    const accessors = shape.keys.includes(ITERATOR)
      ? [...accessorsOf(info), ...OWN_ITERATOR]
      : accessorsOf(info);
    if (accessors.length > 0) {
      const publicCount = shape.keys.length;
      (this.hiddenState ??= new HiddenState(this.rules.tolerant)).addTo(shape, accessors);
      if (info.builtIn === 'Object' && shape.keys.length > publicCount)
        readAgain(shape, publicCount);
      this.remember(shape);
    }
    // An engine's object that shows nothing keeps all its content in internal slots.
    const showsNothing = info.isEngineMade && shape.kind === 'object' && shape.size === 0;
    return showsNothing ? this.remember(readOpaque(source, info.name)) : shape;
  }

  private subclassMayAddState({ kind, storage }: Shape): boolean {
    if (kind === 'list') return !this.rules.loose && storage === undefined;
    return kind !== 'bytes' && kind !== 'opaque';
  }

  private remember(shape: Shape): Shape {
    if (!this.rules.pickKeys) (this.readOnce ??= new NativeMap()).set(shape.source, shape);
    return shape;
  }
}

/** A getter may have filled a cache among the public fields, and a report must find what the verdict did. */
function readAgain(shape: Shape, publicCount: number): void {
  const { keys, fields } = shape;
  withFields(shape);
  for (let index = publicCount; index < keys.length; index++) {
    if (!shape.keys.includes(keys[index])) shape.addField(keys[index], fields[index]);
  }
}

function iteratorName(source: object, className: string): string {
  const tag = (source as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return typeof tag === 'string' ? tag : className;
}

function withPickedKeys(shape: Shape, pickKeys: KeyPicker): Shape {
  const picked: unknown = pickKeys(shape.source as Record<string, unknown>);
  if (!isArray(picked)) throw wrongType('The result of sortKeys', 'an array of keys', picked);
  const keys = picked.map((key: unknown) => (typeof key === 'symbol' ? key : String(key)));
  const present = [...new Set(keys)].filter((key) => key in shape.source);
  if (present.length > 0) return withFields(shape, present);

  // A picker that lists own keys finds none in a class that keeps all its state private.
  const { source, keys: shown, fields } = shape;
  withFields(shape, NONE);
  shown.forEach((key, index) => {
    if (typeof key === 'object' || !hasOwn(source, key)) shape.addField(key, fields[index]);
  });
  return shape;
}
