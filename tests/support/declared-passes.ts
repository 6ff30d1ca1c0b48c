// We are never weaker than toStrictEqual by accident. Where we pass and it fails, it must pass too
// once it is told of the exceptions below, which docs/equality.md gives with their reasons.

import { types } from 'node:util';

const isObject = (value) => typeof value === 'object' && value !== null;
const fieldsOf = (object, omitted = []) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !omitted.includes(key)));

function lineage(object) {
  const prototype = Object.getPrototypeOf(object);
  const name = prototype?.constructor.name ?? 'Object';
  return name === 'Object' ? name : `${name} ${lineage(prototype)}`;
}

/** Classes with a reader, whose fields hold ids, listeners, strides or caches. */
const HAVE_READERS = new Set(
  `Tensor View2dfloat64 Quaternion Euler DateTime Moment ObservableValue RefImpl ComputedRefImpl
   EmbeddedDocument Headers CustomEvent ZodString`.split(/\s+/),
);

const hasReader = (value) =>
  isObject(value) &&
  (types.isProxy(value) ||
    '$$typeof' in value ||
    Symbol.for('effect/Chunk') in value ||
    lineage(value)
      .split(' ')
      .some((name) => HAVE_READERS.has(name)));

/**
 * Each takes two values and the runner's equality, and has no answer unless it applies.
 * @param seen The pairs of objects that have been met so far.
 */
export const DECLARED = {
  'Distinct functions with the same content': (a, b) =>
    typeof a === 'function' && a !== b ? String(a) === String(b) : undefined,
  'Library values with the same content': (a, b) => [a, b].every(hasReader) || undefined,
  'Errors with other stacks': (a, b, equal) =>
    types.isNativeError(a) &&
    types.isNativeError(b) &&
    [a, b].some((error) => 'stack' in fieldsOf(error))
      ? a.message === b.message && equal(fieldsOf(a, ['stack']), fieldsOf(b, ['stack']))
      : undefined,
  'Classes of one name and ancestry': (a, b, equal) =>
    isObject(a) &&
    isObject(b) &&
    lineage(a) === lineage(b) &&
    (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || types.isArgumentsObject(a))
      ? equal(fieldsOf(a), fieldsOf(b))
      : undefined,
  'A cache filled on one side only': (a, b, equal) =>
    isObject(a) && isObject(b) && 'cache' in a && (a.cache === null) !== (b.cache === null)
      ? equal(fieldsOf(a, ['cache']), fieldsOf(b, ['cache']))
      : undefined,
  'Two invalid dates': (a, b) =>
    [a, b].every((date) => types.isDate(date) && Number.isNaN(+date)) || undefined,
  'Extra properties on a typed array': (a, b, equal) =>
    types.isTypedArray(a) && Object.keys(a).length > a.length
      ? equal(a.slice(), b.slice())
      : undefined,
  'Cycles that unroll alike': (a, b, equal, seen) => {
    if (!isObject(a) || !isObject(b) || !('next' in a || 'links' in a)) return undefined;
    if (seen.some(([x, y]) => x === a && y === b)) return true;
    seen.push([a, b]);
    return Object.keys({ ...a, ...b }).every((key) => equal(a[key], b[key]));
  },
};

/** While the exceptions are in force: those that were needed, and the pairs met. */
let trial;

function runnerPasses(received, expected) {
  try {
    expect(received).toStrictEqual(expected);
    return true;
  } catch {
    return false;
  }
}

function allowDeclared(a, b) {
  if (trial === undefined) return undefined;
  for (const [name, allows] of Object.entries(DECLARED)) {
    const verdict = allows(a, b, runnerPasses, trial.seen);
    if (verdict) trial.needed.add(name);
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}

/** For two values that we pass: the exceptions that the runner needs to pass them too. It throws if none do. */
export function exceptionsFor(received, expected) {
  if (runnerPasses(received, expected)) return [];
  const needed = new Set();
  trial = { needed, seen: [] };
  try {
    expect(received).toStrictEqual(expected);
  } finally {
    trial = undefined;
  }
  return [...needed];
}

expect.addEqualityTesters([allowDeclared]);
