// What the source of a getter or method tells before it runs. Compilers and minifiers hide most of
// these signs, so a missing sign proves nothing: it only leaves the question to a stand-in.

import { isMock, isNative, sourceOf } from '../functions.ts';

export interface SourceFacts {
  /** The properties of `this` that it names. */
  readonly names: readonly string[];
  /** The same with the names that follow them: `this.size.width` is `['size', 'width']`. */
  readonly paths: readonly (readonly string[])[];
  /** Whether it may use `this` in any other way, such as by handing it to a helper. */
  readonly letsThisEscape: boolean;
  /** Whether it names a `#field` of `this`, and so cannot run on a stand-in. */
  readonly namesPrivateField: boolean;
  /** Whether it looks `this` up in a table such as a WeakMap, where a stand-in is not found. */
  readonly looksUpThis: boolean;
  /** Whether it does the same whatever it is called on, as an arrow function does. */
  readonly ignoresReceiver: boolean;
  readonly isAsync: boolean;
  readonly isGenerator: boolean;
  /** Whether it does nothing but return a `#field`. */
  readonly onlyReturnsPrivateField: boolean;
  /** Whether it always returns `this`, or a field or variable that it does not set. */
  readonly returnsStoredValue: boolean;
  /** Whether it returns the result of a call, such as `this.#items.values()`. */
  readonly returnsNewValue: boolean;
  readonly bindsThis: boolean;
}

const USE_OF_THIS = /\bthis\b(?:\??\.[\w$]+(?![\w$\\\u0080-\uffff]))*/g;
const OTHER_WAYS_TO_THIS = /\b(?:super|eval)\b/;
const PRIVATE_FIELD = /\bthis\??\.#/;
const LOOK_UP = /\.(?:get|has)\(this\)/;
const ARROW = /^(?:async\s*)?(?:\(|[\w$]+\s*=>)/;
/** TypeScript and esbuild lower an async function to a call of these helpers. */
const ASYNC = /^async\b(?!\s*(?:function\s*)?\*)|\breturn (?:\w+\.)?__a(?:waiter|sync)\(/;
const GENERATOR = /^(?:function\s*)?\*/;
const ONLY_PRIVATE_FIELD = /^[^{(]*\(\)\s*\{\s*return this\.#[\w$]+;?\s*\}$/;
const LAST_RESULT = /(?:\breturn\b([^;{}]*);?\s*\}|=>([^;{}]*))$/;
/** The last form is how compilers lower `this.#field`. */
const STORED_VALUE = /^(?:[\w$]+|this\.#?[\w$]+|[\w$]*private\w*get\w*\([^()]*\))$/i;
/** A call, but not one like `e(this, t)`, which is how a `#field` looks when lowered and minified. */
const CALL = /^[^=]*(?:\.call\(|\((?![^()]*\bthis\b(?!\.)))[^()]*\)$/;

const factsByFunction = new WeakMap<object, SourceFacts>();

export function factsOf(code: object): SourceFacts {
  let facts = factsByFunction.get(code);
  if (facts === undefined) factsByFunction.set(code, (facts = readFacts(code)));
  return facts;
}

function readFacts(code: object): SourceFacts {
  const source = sourceOf(code);
  const uses = [...new Set(source.match(USE_OF_THIS))];
  const paths = uses.filter((use) => use !== 'this').map((use) => use.split(/\??\./).slice(1));
  const [, returned, arrowBody] = LAST_RESULT.exec(source) ?? [];
  const result = (returned ?? arrowBody ?? '').trim();
  const hasOneResult = source.split(/\breturn\b/).length <= 2;
  const isStored = STORED_VALUE.test(result);
  return {
    names: [...new Set(paths.map(([name]) => name))],
    paths,
    letsThisEscape:
      uses.includes('this') || OTHER_WAYS_TO_THIS.test(source) || isNative(code) || isMock(code),
    namesPrivateField: PRIVATE_FIELD.test(source),
    // Code that also stores under `this` keeps a cache there, not state.
    looksUpThis: LOOK_UP.test(source) && !source.includes('.set(this'),
    ignoresReceiver: uses.length === 0 || ARROW.test(source),
    isAsync: ASYNC.test(source),
    isGenerator: GENERATOR.test(source),
    onlyReturnsPrivateField: ONLY_PRIVATE_FIELD.test(source),
    returnsStoredValue:
      hasOneResult && (result === 'this' || (isStored && source.split(result).length === 2)),
    returnsNewValue: !isStored && CALL.test(result),
    bindsThis: source.includes('.bind(this)'),
  };
}
