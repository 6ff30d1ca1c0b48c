import { types } from 'node:util';
import fc from 'fast-check';

/** For a property whose every run is costly. */
export const FEWER_RUNS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 5) };

// Few leaves and keys, so that two values drawn apart are often equal or nearly so.
const leaf = fc.constantFrom(0, -0, 1, 1.25, 2, NaN, 1n, '', 'a', 'ab', true, null, undefined);
const key = fc.constantFrom('a', 'b', '0');

export const { plain, data } = fc.letrec((tie) => {
  const small = { maxLength: 3 };
  const containers = (inner) => [
    fc.array(inner, small),
    fc.sparseArray(inner, small),
    fc.dictionary(key, inner, { maxKeys: 3, noNullPrototype: true }),
  ];
  const inner = tie('data');
  return {
    /** Objects, arrays and primitives. */
    plain: fc.oneof({ maxDepth: 3 }, leaf, ...containers(tie('plain'))),
    /** Those, and the built-in classes that `structuredClone` can copy. */
    data: fc.oneof(
      { maxDepth: 3 },
      leaf,
      ...containers(inner),
      fc.array(inner, small).map((members) => new Set(members)),
      fc.array(fc.tuple(inner, inner), small).map((entries) => new Map(entries)),
      fc.oneof(
        fc.nat(2).map((time) => new Date(time)),
        key.map((source) => new RegExp(source)),
        fc.uint8Array({ ...small, max: 2 }),
        fc.float64Array({ ...small, noNaN: true }),
      ),
    ),
  };
});

/** Every place in a value that holds another, as `[what it holds, a function to replace that]`. */
export function places(value) {
  if (typeof value !== 'object' || value === null) return [];
  if (ArrayBuffer.isView(value) || types.isStringObject(value)) return [];
  let own = Object.keys(value).map((name) => [value[name], (next) => (value[name] = next)]);
  if (value instanceof Set) {
    own = [...value].map((member) => [member, (next) => value.delete(member) && value.add(next)]);
  } else if (value instanceof Map) {
    own = [...value].flatMap(([name, held]) => [
      [held, (next) => value.set(name, next)],
      [name, (next) => value.delete(name) && value.set(next, held)],
    ]);
  }
  return own.flatMap((place) => [place, ...places(place[0])]);
}

/** A copy of a list, with one thing somewhere inside it replaced. */
export function changed(list, where, replacement) {
  const copy = structuredClone(list);
  const all = places(copy);
  all[where % all.length][1](replacement);
  return copy;
}

/** Two lists that differ in at most one place. */
export function nearPair(values) {
  return fc
    .tuple(values, fc.nat(), fc.oneof(leaf, values), fc.boolean())
    .map(([value, where, replacement, isChanged]) => [
      [value],
      isChanged ? changed([value], where, replacement) : structuredClone([value]),
    ]);
}

/** Whether two lists pair up one to one, by trying every way. */
export function pairUp(a, b, fits) {
  if (a.length === 0 || a.length !== b.length) return a.length === b.length;
  return b.some((each, at) => fits(a[0], each) && pairUp(a.slice(1), b.toSpliced(at, 1), fits));
}
