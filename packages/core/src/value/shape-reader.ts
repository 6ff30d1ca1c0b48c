import {
  allOwnKeys,
  hasOwn,
  ITERATOR,
  isArray,
  isObject,
  NativeMap,
} from '../engine/intrinsics.ts';
import { read, Unreadable } from '../engine/read.ts';
import { rethrowIfFatal } from '../limits.ts';
import { wrongType } from '../options/misuse.ts';
import type { KeyPicker, Reader } from '../options/types.ts';
import { type ClassInfo, classOfValue } from './class-info.ts';
import { readFunction } from './closures.ts';
import { accessorsOf, inheritedAccessors } from './hidden-state/accessors.ts';
import { addAccessors, withHiddenState } from './hidden-state/hidden-state.ts';
import { readImitation } from './hidden-state/imitations.ts';
import { isOneShot } from './hidden-state/one-shot.ts';
import { type Equality, Prober } from './hidden-state/prober.ts';
import { readArray, readOpaque, withFields, withValue } from './make-shape.ts';
import { ownKeys } from './plain.ts';
import { builtInReaderOf, hasPlainMark } from './readers/index.ts';
import { type KeyFilter, NONE, Shape } from './shape.ts';
import { readerOf, readWith } from './user-readers.ts';

export interface ReadingRules {
  /** Whether types are ignored and lists are their elements alone, as in the tolerant matchers. */
  readonly ignoresTypes: boolean;
  readonly pickKeys: KeyPicker | undefined;
  readonly readers: readonly Reader[];
  readonly hiddenState: boolean;
}

/** A smaller shape is quicker to make again than to keep. */
const WORTH_KEEPING = 32;

/** Turns objects into shapes, for one comparison or one report. */
export class ShapeReader {
  readonly prober: Prober;
  readonly rules: ReadingRules;
  // A getter or a reader may make new objects each time. Asking it once lets a cycle through it be seen.
  private kept: Map<KeyFilter | undefined, Map<object, Shape>> | undefined;

  constructor(rules: ReadingRules, areEqual?: Equality) {
    this.rules = rules;
    this.prober = new Prober(areEqual);
  }

  /** All that an object holds, its hidden state included. */
  shapeOf(source: object, isSkipped?: KeyFilter): Shape {
    const publicShape = this.publicShapeOf(source, isSkipped);
    if (publicShape.unasked.length === 0) return publicShape;
    const shape = orUnreadable(source, () => withHiddenState(publicShape, this.prober, isSkipped));
    this.keep(shape, isSkipped);
    return shape;
  }

  /** The same, but with its accessors still `unasked` if it has anything else to be compared first. */
  publicShapeOf(source: object, isSkipped?: KeyFilter): Shape {
    const known = this.kept?.get(isSkipped)?.get(source);
    if (known !== undefined) return known;
    let shape: Shape;
    let isPlain = false;
    try {
      isPlain =
        classOfValue(source).plain !== undefined &&
        !hasPlainMark(source) &&
        typeof source === 'object';
      const byReader =
        isPlain && this.rules.readers.length === 0 ? undefined : this.byReader(source);
      if (byReader) isPlain = false;
      shape = byReader ?? this.byFields(source, isSkipped);
    } catch (error) {
      rethrowIfFatal(error);
      return withValue('unreadable', '', source, error);
    }
    const { pickKeys } = this.rules;
    if (pickKeys && shape.kind === 'object' && shape.value === undefined && !isArray(source)) {
      shape = withPickedKeys(withHiddenState(shape, this.prober, isSkipped), pickKeys);
    }
    if (!isPlain || shape.size >= WORTH_KEEPING) this.keep(shape, isSkipped);
    return shape;
  }

  /** Whether a reader says what this object holds, rather than its fields. */
  hasReader(source: object): boolean {
    try {
      const { readers } = this.rules;
      if (source instanceof Shape) return true;
      return !!(builtInReaderOf(source, classOfValue(source)) ?? readerOf(source, readers));
    } catch {
      return true;
    }
  }

  private byReader(source: object): Shape | undefined {
    if (source instanceof Shape) return source;
    if (source instanceof Unreadable) return withValue('unreadable', '', source, source.error);
    if (typeof source === 'function') return readFunction(source);
    const info = classOfValue(source);
    const { readers, ignoresTypes } = this.rules;
    const usersReader = readerOf(source, readers);
    if (usersReader) return this.standingFor(source, info, readWith(usersReader, source, readers));

    const reader = builtInReaderOf(source, info);
    if (reader === undefined) return undefined;
    const result = reader.read(source as never, info, ignoresTypes);
    const shape = result instanceof Shape ? result : this.standingFor(source, info, result);
    if (shape.name === info.name && shape.name !== 'Date') shape.lineage = info.lineage;
    if (reader.isInternal) {
      for (const key of ownKeys(source)) {
        if (!reader.isInternal(key, source) && !shape.keys.includes(key))
          shape.addField(key, read(source, key));
      }
    }
    const mayAddState = shape.storage === undefined && shape.kind !== 'opaque';
    if (mayAddState && reader.subclassLayers && this.rules.hiddenState) {
      const { log } = this.prober;
      addAccessors(shape, inheritedAccessors(reader.subclassLayers(info), log), log);
    }
    return shape;
  }

  /** The shape of a reader's result, under the class of the object that was read. */
  private standingFor(source: object, { name, lineage }: ClassInfo, result: unknown): Shape {
    const shape = isObject(result)
      ? withHiddenState(this.byReader(result) ?? this.byFields(result), this.prober).copy(
          name,
          source,
        )
      : withValue('leaf', name, source, result);
    // Its content cannot be read, so it is the result that must be the same object.
    if (shape.kind === 'opaque') shape.value ??= result;
    shape.lineage = lineage;
    return shape;
  }

  private byFields(source: object, isSkipped?: KeyFilter): Shape {
    const { name, lineage, plain, layers, isEngineMade } = classOfValue(source);
    const { ignoresTypes, hiddenState } = this.rules;
    const { prober } = this;
    if (!isArray(source) && isOneShot(source))
      return readOpaque(source, iteratorName(source, name));
    const imitated = plain && hiddenState ? readImitation(source, prober) : undefined;
    if (imitated) return imitated;
    let shape = isArray(source)
      ? readArray(source, plain ? 'Array' : name, ignoresTypes)
      : withFields(new Shape('object', name, source), keysToRead(source, isSkipped));
    if (!plain) shape.lineage = lineage;
    if (shape.kind === 'list' && ignoresTypes) return shape;
    if (hiddenState && (!plain || hasOwn(source, ITERATOR)))
      addAccessors(shape, accessorsOf(source, layers, prober.log), prober.log, isSkipped);
    if (plain || shape.kind !== 'object' || shape.size > 0) return shape;
    shape = withHiddenState(shape, prober, isSkipped);
    if (shape.size + shape.mocked.length > 0) return shape;
    // It shows nothing, so it keeps its content in internal slots, or in properties that it hides.
    if (isEngineMade) return readOpaque(source, name);
    if (!hiddenState || ownKeys(source).length > 0) return shape;
    return withFields(
      shape,
      allOwnKeys(source).filter((key) => !isSkipped?.(key)),
    );
  }

  private keep(shape: Shape, isSkipped: KeyFilter | undefined): void {
    this.kept ??= new NativeMap();
    let shapes = this.kept.get(isSkipped);
    if (shapes === undefined) this.kept.set(isSkipped, (shapes = new NativeMap()));
    shapes.set(shape.source, shape);
  }
}

function orUnreadable(source: object, readShape: () => Shape): Shape {
  try {
    return readShape();
  } catch (error) {
    rethrowIfFatal(error);
    return withValue('unreadable', '', source, error);
  }
}

function keysToRead(
  source: object,
  isSkipped: KeyFilter | undefined,
): readonly (string | symbol)[] {
  return isSkipped ? ownKeys(source).filter((key) => !isSkipped(key)) : ownKeys(source);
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
