import { scopesOf } from '../engine/inspector.ts';
import { getPrototypeOf, hasOwn, NativeMap } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { functionName, sourceOf } from './functions.ts';
import { withFields, withValue } from './make-shape.ts';
import { MethodKey, type Shape } from './shape.ts';

/** The field of a function's shape that holds its outer variables, as a Map by name. */
export const CLOSURE: MethodKey = new MethodKey('closes over', 'variables');
/** The field that holds the class which a class extends. */
const PARENT = new MethodKey('extends');

const WORD = /[\w$\u0080-\uffff]+/g;
const PRIVATE_NAME = /#[\w$]+/g;
const MOST_SOURCES_KEPT = 1000;

const freeNamesBySource = new Map<string, readonly string[]>();

/** A function is its source, its own enumerable properties and the outer variables that it names. */
export function readFunction(fn: object): Shape {
  const source = sourceOf(fn);
  const shape = withFields(withValue('function', 'Function', fn, source));
  const parent: unknown = getPrototypeOf(fn);
  if (typeof parent === 'function' && functionName(parent) !== '') shape.addField(PARENT, parent);

  const scopes = scopesOf(fn) ?? [];
  const words = new Set(source.match(WORD));
  const named = [...words].filter((word) => scopes.some((scope) => hasOwn(scope, word)));
  const variables = freeAmong(named, source).map((name): [string, unknown] => [
    name,
    read(scopes.find((scope) => hasOwn(scope, name))!, name),
  ]);
  shape.addField(CLOSURE, new NativeMap(variables));
  return shape;
}

/** A word may be in a comment or a string, or name a property or a parameter. */
function freeAmong(names: readonly string[], source: string): readonly string[] {
  if (names.length === 0) return names;
  const key = `${names.join()} ${source}`;
  let free = freeNamesBySource.get(key);
  if (free === undefined) {
    if (freeNamesBySource.size === MOST_SOURCES_KEPT) freeNamesBySource.clear();
    freeNamesBySource.set(key, (free = capturedByEngine(names, source) ?? names));
  }
  return free;
}

/**
 * The engine keeps a variable alive only if some inner function names it. So the source is compiled,
 * and never run, inside a scope that declares all the names.
 */
function capturedByEngine(names: readonly string[], source: string): string[] | undefined {
  const privateNames = [...new Set(source.match(PRIVATE_NAME))].map((name) => `${name};`).join('');
  // A function, then a method.
  for (const code of [`(${source})`, `({${source}})`]) {
    try {
      const holder = `class extends null { ${privateNames} static never() { ${code} } }`;
      // oxlint-disable-next-line typescript/no-implied-eval
      const never = new Function(`let ${names.join()}; return (${holder}).never;`)() as object;
      const scopes = scopesOf(never);
      const isCaptured = (name: string): boolean => scopes!.some((scope) => hasOwn(scope, name));
      return scopes && names.filter(isCaptured);
    } catch {
      // It does not compile by itself in this form.
    }
  }
  return undefined;
}
