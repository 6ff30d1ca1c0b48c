import { getPrototypeOf, OBJECT_PROTOTYPE } from '../engine/intrinsics.ts';
import { functionName, isNative } from './functions.ts';

/** What can be told about objects from their prototype alone. `instanceof` fails across realms. */
export interface ClassInfo {
  readonly name: string;
  /** Its name, then those of its ancestors: `Child extends Parent`. */
  readonly lineage: string;
  /** Set for `Object.prototype` and `Array.prototype` of any realm. */
  readonly plain: 'Object' | 'Array' | undefined;
  /** The nearest built-in class that it is or extends. */
  readonly builtIn: string;
  /** The prototypes below that built-in class, nearest first. */
  readonly layers: readonly object[];
  /** Whether the engine implements a class that is not on the list below. */
  readonly isEngineMade: boolean;
}

const NATIVE_BUILT_INS: ReadonlySet<string> = new Set(
  `Object Array TypedArray ArrayBuffer SharedArrayBuffer DataView Map Set Date RegExp Error
   Number String Boolean BigInt Symbol Promise WeakMap WeakSet WeakRef`.split(/\s+/),
);
// Hosts and polyfills write these in JavaScript, so they are known by their tag.
const TAGGED_BUILT_INS =
  /^(?:URL|URLSearchParams|Headers|FormData|Blob|KeyObject|CryptoKey|Temporal\.\w+)$/;

const classes = new WeakMap<object, ClassInfo>();

export function classOf(prototype: object): ClassInfo {
  let info = classes.get(prototype);
  if (info === undefined) classes.set(prototype, (info = inspectClass(prototype)));
  return info;
}

function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

function constructorOf(layer: object): unknown {
  const constructor = ownValue(layer, 'constructor');
  return typeof constructor === 'function' ? constructor : undefined;
}

function builtInName(layer: object): string | undefined {
  const tag = ownValue(layer, Symbol.toStringTag);
  if (typeof tag === 'string' && TAGGED_BUILT_INS.test(tag)) return tag;
  const constructor = constructorOf(layer);
  const name = functionName(constructor);
  if (NATIVE_BUILT_INS.has(name) && isNative(constructor)) return name;
  // Fake timers replace Date, and may point the real prototype's constructor at the fake.
  return Object.hasOwn(layer, 'getTime') && Object.hasOwn(layer, 'setUTCHours')
    ? 'Date'
    : undefined;
}

function inspectClass(prototype: object): ClassInfo {
  const layers: object[] = [];
  let builtIn: string | undefined;
  for (let layer: object | null = prototype; layer !== null; layer = getPrototypeOf(layer)) {
    builtIn = builtInName(layer);
    if (builtIn !== undefined) break;
    layers.push(layer);
  }
  builtIn ??= 'Object';
  const constructors = layers.map(constructorOf).filter((constructor) => constructor !== undefined);
  const isPlain = layers.length === 0 && (builtIn === 'Object' || builtIn === 'Array');
  const names = constructors.map((constructor) => functionName(constructor) || '(anonymous)');
  if (names.length === 0 || builtIn !== 'Object') names.push(builtIn);
  return {
    name: names[0],
    lineage: names.join(' extends '),
    plain: isPlain ? (builtIn as 'Object' | 'Array') : undefined,
    builtIn,
    layers,
    isEngineMade: constructors.some(isNative),
  };
}

const PLAIN = classOf(OBJECT_PROTOTYPE);

export function classOfValue(value: object): ClassInfo {
  const prototype = getPrototypeOf(value);
  return prototype === OBJECT_PROTOTYPE || prototype === null ? PLAIN : classOf(prototype);
}
