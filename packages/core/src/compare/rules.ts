import { entryStep, keyStep } from '../dump/path.ts';
import { NativeMap } from '../engine/intrinsics.ts';
import type { KeyPicker, Reader, Settings, Symmetry } from '../options/types.ts';
import { PathState } from '../path/matcher.ts';
import { quote } from '../text/escape.ts';
import { type Fold, foldFor } from '../text/foldings.ts';
import type { LeafRule } from '../tolerance/leaf-rule.ts';
import { type Margin, NO_MARGIN } from '../tolerance/leaf-rule.ts';
import type { Precision } from '../tolerance/ulps.ts';
import { DisplayReader } from '../value/display-reader.ts';
import type { PartRules } from '../value/fingerprint.ts';
import { isIndex } from '../value/plain.ts';
import type { Key, KeyFilter, Shape } from '../value/shape.ts';
import { NONE } from '../value/shape.ts';
import { type ReadingRules, ShapeReader } from '../value/shape-reader.ts';
import { type Leeway, leafRuleOf, withoutLeeway, withRule } from './leeway.ts';
import { nameOfState, type PartState, stateAtTop, VARIANTS, type Variant } from './part-state.ts';
import { type PathOption, pathOptionsOf } from './path-options.ts';
import { parsedText } from './variants/parsed-text.ts';

/** The typed arrays and the tensors' element types whose numbers are coarser than doubles. */
const NARROW_TYPES: Readonly<Record<string, 'float16' | 'float32' | undefined>> = {
  Float16Array: 'float16',
  float16: 'float16',
  Float32Array: 'float32',
  float32: 'float32',
  complex64: 'float32',
};

/** What the test runner adds to equality. */
export interface RunnerEquality {
  /** The user's equality testers as one function, which has no answer for values they ignore. */
  readonly test: ((received: unknown, expected: unknown) => boolean | undefined) | undefined;
  /** What the runner passes to its own asymmetric matchers. */
  readonly matcherTesters: unknown;
  /** Set for a report on one of the runner's own matchers, which must mark only what that minds. */
  readonly builtIn?: {
    /** Whether the matcher is known to take two values for equal. */
    accepts(received: unknown, expected: unknown): boolean;
    /** Two shapes without the fields that it ignores. */
    mindedFields(received: Shape, expected: Shape): [received: Shape, expected: Shape];
  };
}

/** What holds for all parts of a call's values. */
export interface CallRules {
  readonly settings: Settings;
  readonly runner: RunnerEquality | undefined;
  readonly ignoresTypes: boolean;
  /** Whether numbers may differ, in any part. */
  readonly tolerant: boolean;
}

/**
 * The rules for one part of a value, and the way to those of its parts. Without paths, nearly all parts
 * share one object. With them there are finitely many, so a cycle comes back to rules that it has met.
 */
export class Rules implements ReadingRules, PartRules, CallRules, PartState {
  readonly settings: Settings;
  readonly runner: RunnerEquality | undefined;
  readonly ignoresTypes: boolean;
  readonly tolerant: boolean;
  readonly partial: boolean;
  readonly readers: readonly Reader[];
  readonly hiddenState: boolean;
  readonly pickKeys: KeyPicker | undefined;

  readonly leeway: Leeway;
  readonly paths: PathState<PathOption> | undefined;
  readonly isIgnored: boolean;
  readonly allUnordered: boolean;
  /** The format in which ULPs are counted. */
  readonly precision: Precision;
  /** Nothing means exact. */
  readonly leaves: LeafRule | undefined;
  readonly margin: Margin;
  readonly fold: Fold | undefined;
  readonly numbersInText: boolean;
  readonly parsesDates: boolean;
  readonly parsesJson: boolean;
  /** Whether either of those two is so. */
  readonly parsesText: boolean;
  /** What `upTo` allows for this very part. */
  readonly symmetries: readonly Symmetry[];
  readonly isNegated: boolean;
  readonly isOneVariant: boolean;
  /** Whether a path names one of its keys, indexes or entries, so that its parts' rules vary. */
  readonly namesParts: boolean;
  readonly namesIndexes: boolean;
  /** In rising order. */
  readonly namedIndexes: readonly number[];
  readonly ignoresKey: KeyFilter | undefined;

  private family: Map<string, Rules> | undefined;
  private readonly byKey: Map<string, Rules | undefined> | undefined;
  private variants: Partial<Record<Variant | 'other' | 'mapKeys', Rules>> | undefined;

  constructor(call: CallRules, state: PartState, family?: Map<string, Rules>) {
    const { settings } = call;
    const { leeway, paths } = state;
    this.settings = settings;
    this.runner = call.runner;
    this.ignoresTypes = call.ignoresTypes;
    this.tolerant = call.tolerant;
    this.partial = state.partial;
    this.readers = settings.readers;
    this.hiddenState = settings.hiddenState;
    this.pickKeys = typeof settings.sortKeys === 'function' ? settings.sortKeys : undefined;
    this.leeway = leeway;
    this.paths = paths;
    this.isIgnored = state.isIgnored;
    this.allUnordered = state.allUnordered;
    this.precision = state.precision;
    this.leaves = leafRuleOf(leeway, settings);
    this.margin = this.leaves?.safeMargin ?? NO_MARGIN;
    this.fold = foldFor(leeway.ignoreText);
    this.numbersInText = leeway.numbersInText && this.leaves !== undefined;
    this.parsesText = leeway.parseText.length > 0;
    this.parsesDates = this.parsesText && leeway.parseText.includes('dates');
    this.parsesJson = this.parsesText && leeway.parseText.includes('json');
    this.isNegated = state.isNegated;
    this.isOneVariant = state.isOneVariant;
    this.symmetries = paths && !state.isOneVariant ? symmetriesAt(paths) : NONE;
    this.namesParts = paths !== undefined && paths.keys.length + paths.printedSteps.length > 0;
    this.namedIndexes =
      paths?.keys
        .filter(isIndex)
        .map(Number)
        .toSorted((a, b) => a - b) ?? NONE;
    this.namesIndexes = this.namedIndexes.length > 0;
    this.ignoresKey = paths?.continues ? (key) => this.forKey(key).isIgnored : undefined;
    this.family = family;
    this.byKey = paths && new NativeMap(paths.keys.map((key) => [key, undefined]));
  }

  /** For a part that no path names: a member of a Set, or most indexes and keys. */
  get forOther(): Rules {
    if (this.paths === undefined) return this;
    return ((this.variants ??= {}).other ??= this.below(this.paths.afterOther()));
  }

  /** Map keys get no leeway of any kind. */
  get forMapKeys(): Rules {
    const { settings, runner, ignoresTypes, tolerant, partial, paths, fold, allUnordered } = this;
    const rereads = fold ?? (this.parsesText || this.isNegated);
    if (!(ignoresTypes || tolerant || partial || paths || rereads || allUnordered)) return this;
    return ((this.variants ??= {}).mapKeys ??= new Rules(
      { settings, runner, ignoresTypes: false, tolerant: false },
      stateAtTop(withoutLeeway(this.leeway), undefined, false, false),
    ));
  }

  forKey(key: Key): Rules {
    if (typeof key !== 'string') {
      const rules = this.namesParts
        ? this.below(this.paths!.after('printed', keyStep(key)))
        : this.forOther;
      return typeof key === 'object' && key.holds ? rules.variant(key.holds) : rules;
    }
    if (!this.namesParts) return this.forOther;
    let rules = this.byKey!.get(key);
    if (rules === undefined && this.byKey!.has(key)) {
      this.byKey!.set(key, (rules = this.below(this.paths!.after('key', key))));
    }
    return rules ?? this.forOther;
  }

  /** For a field of a shape, which may have been excused beside its counterpart. */
  forField({ excusedKeys }: Shape, key: Key): Rules {
    return excusedKeys.includes(key) ? this.variant('ignored') : this.forKey(key);
  }

  forIndex(index: number): Rules {
    return this.namesIndexes ? this.forKey(`${index}`) : this.forOther;
  }

  forEntry(mapKey: unknown): Rules {
    if (!this.paths?.printedSteps.length) return this.forOther;
    const shapes = new DisplayReader(new ShapeReader(this.forMapKeys), this.settings.sortKeys);
    const step = typeof mapKey === 'string' ? `.get(${quote(mapKey)})` : entryStep(mapKey, shapes);
    return this.paths.printedSteps.includes(step)
      ? this.below(this.paths.after('printed', step))
      : this.forOther;
  }

  /** These rules as two lists pass them on: a list's type says something of its items. */
  forItemsOf(received: Shape, expected: Shape): Rules {
    // Raw bytes are not numbers.
    if (received.kind === 'bytes') return this.variant('bytes');
    const narrow = this.tolerant && narrowPrecision(received, expected);
    const rules = narrow ? this.variant(narrow) : this;
    const keepsOrder = this.allUnordered && (received.keepsOrder || expected.keepsOrder);
    return keepsOrder ? rules.variant('sequence') : rules;
  }

  /** For a shape's part, by its number. `other` is the shape that it is held against. */
  forPart(shape: Shape, index: number, other: Shape = shape): Rules {
    const { items, itemKeys, keys } = shape;
    if (index >= items.length) return this.forField(shape, keys[index - items.length]);
    if (shape.kind === 'map') return this.forEntry(itemKeys[index]);
    const rules = this.forItemsOf(shape, other);
    return this.isUnordered(shape, other) ? rules.forOther : rules.forIndex(index);
  }

  /** Whether the items here match in any order. */
  isUnordered(shape: Shape, other: Shape = shape): boolean {
    if (shape.kind !== 'list') return shape.kind === 'set';
    return this.isListedUnordered || (this.allUnordered && !shape.keepsOrder && !other.keepsOrder);
  }

  get isListedUnordered(): boolean {
    return this.paths?.matched.some(({ option }) => option === 'unordered') ?? false;
  }

  /** The object that a string stands for under `parseText`, if it stands for one. */
  parsed(value: unknown): object | undefined {
    return this.parsesText ? parsedText(this, value) : undefined;
  }

  variant(name: Variant): Rules {
    return ((this.variants ??= {})[name] ??= this.with(VARIANTS[name](this)));
  }

  private below(paths: PathState<PathOption>): Rules {
    const { matched, continues } = paths;
    const own = matched.findLast(({ option }) => option === 'at');
    return this.with({
      paths: continues || matched.length > 0 ? paths : undefined,
      isOneVariant: false,
      isIgnored: this.isIgnored || matched.some(({ option }) => option === 'ignore'),
      leeway: own?.rule ? withRule(this.leeway, own.path, own.rule) : this.leeway,
    });
  }

  private with(change: Partial<PartState>): Rules {
    const { leeway, paths, isIgnored, partial, allUnordered, precision } = this;
    const { isNegated, isOneVariant } = this;
    const state = {
      leeway,
      paths,
      isIgnored,
      partial,
      allUnordered,
      precision,
      isNegated,
      isOneVariant,
      ...change,
    };
    const family = (this.family ??= new NativeMap([[nameOfState(this), this]]));
    const name = nameOfState(state);
    if (!family.has(name)) family.set(name, new Rules(this, state, family));
    return family.get(name)!;
  }
}

/** The rules at the top of a call's values. */
export function rulesFor(
  settings: Settings,
  leeway: Leeway,
  ignoresTypes: boolean,
  runner: RunnerEquality | undefined,
  pathOptions: readonly PathOption[] = pathOptionsOf(settings),
): Rules {
  const tolerant =
    leeway.limit !== undefined ||
    pathOptions.some(
      ({ rule }) => typeof rule === 'object' && (rule.epsilon ?? rule.tolerance) !== undefined,
    );
  const paths = pathOptions.length > 0 ? PathState.start(pathOptions) : undefined;
  return new Rules(
    { settings, runner, ignoresTypes, tolerant },
    stateAtTop(leeway, paths, settings.partial, settings.unordered === true),
  );
}

/** The coarser format of two lists' elements, unless both hold doubles. */
function narrowPrecision(received: Shape, expected: Shape): 'float16' | 'float32' | undefined {
  const [a, b] = [received, expected].map(
    ({ storage, tensor }) => NARROW_TYPES[tensor?.elementType ?? storage ?? ''],
  );
  return b === 'float16' ? b : (a ?? b);
}

function symmetriesAt({ matched }: PathState<PathOption>): readonly Symmetry[] {
  return matched.length > 0
    ? [...new Set(matched.flatMap(({ symmetries = [] }) => symmetries))]
    : NONE;
}
