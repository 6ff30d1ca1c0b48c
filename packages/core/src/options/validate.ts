import { isFiniteNumber, isInteger, ownValues } from '../engine/intrinsics.ts';
import {
  type Check,
  checkFields,
  countFrom,
  finiteNumber,
  isRecord,
  numberThat,
  ofType,
  oneOf,
} from './checks.ts';
import { outOfRange, wrongType } from './misuse.ts';
import type { Epsilon, EpsilonRules, Options, Tolerance } from './types.ts';

/** The longest escape, `\u{10ffff}`, must fit on a line. */
const MIN_WIDTH = 10;
const PERCENTAGE = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?%$/;

const EPSILON_CHECKS: Record<keyof EpsilonRules, Check> = {
  absolute: (given, name) => (typeof given === 'bigint' ? given : finiteNumber(given, name)),
  relative: finiteNumber,
  ulps: numberThat('a whole number', isInteger),
};

export function checkEpsilon(given: unknown): Epsilon {
  if (typeof given === 'number' || typeof given === 'bigint') {
    if (given && (typeof given === 'bigint' || isFiniteNumber(given))) return given;
    throw outOfRange('epsilon', 'finite and not zero ({ ulps: 0 } means exact)', given);
  }
  if (!isRecord(given)) {
    throw wrongType('epsilon', 'a number, a bigint or { absolute, relative, ulps }', given);
  }
  const rules: EpsilonRules = checkFields(given, 'epsilon', EPSILON_CHECKS);
  if (rules.ulps !== undefined || ownValues(rules).some((limit) => limit)) return rules;
  const fields = Object.entries(rules).map(([rule, limit]) => ` ${rule}: ${limit}`);
  throw new RangeError(
    `epsilon must set ulps, or an absolute or relative that is not zero, but got {${fields.join()} }`,
  );
}

export function checkTolerance(given: unknown): Tolerance {
  const accepted = "a percentage such as '5%', or a finite number, and not negative";
  if (typeof given !== 'string' && typeof given !== 'number') {
    throw wrongType('tolerance', accepted, given);
  }
  if (typeof given === 'string' ? PERCENTAGE.test(given) : given >= 0 && isFiniteNumber(given)) {
    return given as Tolerance;
  }
  throw outOfRange('tolerance', accepted, given);
}

const OPTION_CHECKS: Record<keyof Options, Check> = {
  epsilon: checkEpsilon,
  tolerance: checkTolerance,
  percentOf: oneOf('received', 'expected'),
  as: oneOf('string', 'number', 'integer'),
  nanEqual: ofType('boolean'),
  partial: ofType('boolean'),
  functions: oneOf('source', 'identity'),
  sortKeys: ofType('boolean', 'function'),
  style: oneOf('table', 'unified', 'context', 'oldstyle', 'jest'),
  dataType: oneOf('text', 'data', 'records'),
  context: countFrom(0),
  labels: (given, name) =>
    checkFields(given, name, { received: ofType('string'), expected: ofType('string') }),
  width: countFrom(MIN_WIDTH),
  maxRows: countFrom(1),
  escapeUnicode: ofType('boolean'),
  color: ofType('boolean'),
  raw: ofType('boolean'),
};

/** Returns a checked copy that holds no `undefined`. */
export function checkOptions(given: unknown): Options {
  return checkFields(given, 'options', OPTION_CHECKS, '');
}
