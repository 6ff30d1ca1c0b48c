import {
  INFINITY,
  isArray,
  isFiniteNumber,
  isInteger,
  isObject,
  stringKeys,
  tagOf,
} from '../engine/intrinsics.ts';
import { listed } from '../text/words.ts';
import { outOfRange, unknownKey, wrongType } from './misuse.ts';

/** Throws if `given` is not fit for the argument called `name`; returns what is to be kept of it. */
export type Check = (given: unknown, name: string) => unknown;

export function ofType(...types: readonly string[]): Check {
  return (given, name) => {
    if (types.includes(typeof given)) return given;
    throw wrongType(name, `a ${types.join(' or a ')}`, given);
  };
}

export function oneOf(...choices: readonly string[]): Check {
  return (given, name) => {
    if (typeof given === 'string' && choices.includes(given)) return given;
    const quoted = choices.map((choice) => `'${choice}'`);
    throw (typeof given === 'string' ? outOfRange : wrongType)(name, listed(quoted, 'or'), given);
  };
}

export function numberThat(accepted: string, fits: (given: number) => boolean): Check {
  return (given, name) => {
    if (typeof given !== 'number') throw wrongType(name, accepted, given);
    if (!fits(given)) throw outOfRange(name, accepted, given);
    return given;
  };
}

export const finiteNumber: Check = numberThat('a finite number', isFiniteNumber);

export function countFrom(least: number): Check {
  return numberThat(
    `a whole number from ${least} up, or Infinity`,
    (given) => given >= least && (isInteger(given) || given === INFINITY),
  );
}

/** Checks each item, and returns a copy. */
export function listOf(items: string, check: Check): Check {
  return (given, name) => {
    if (!isArray(given)) throw wrongType(name, `an array of ${items}`, given);
    return Array.from(given, (item, index) => check(item, `${name}[${index}]`));
  };
}

export function isRecord(given: unknown): given is Record<string, unknown> {
  return isObject(given) && tagOf(given) === 'Object';
}

/** Checks each field and returns a copy, so that later changes to the user's object have no effect. */
export function checkFields(
  given: unknown,
  name: string,
  checks: Readonly<Record<string, Check>>,
  fieldPrefix: string = `${name}.`,
): object {
  if (!isRecord(given)) throw wrongType(name, 'an object', given);
  const known = stringKeys(checks);
  const copy: Record<string, unknown> = {};
  for (const key in given) {
    if (!known.includes(key)) throw unknownKey(name, key, known);
    const value = given[key];
    if (value !== undefined) copy[key] = checks[key](value, fieldPrefix + key);
  }
  return copy;
}
