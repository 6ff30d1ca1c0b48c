import { INFINITY, isFiniteNumber, isInteger } from '../engine/intrinsics.ts';
import { type Check, checkFields, finiteNumber, isRecord, numberThat, ofType } from './checks.ts';
import { outOfRange, wrongType } from './misuse.ts';
import type { Epsilon, EpsilonRules, Tolerance } from './types.ts';

const PERCENTAGE = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?%$/;

const EPSILON_CHECKS: Record<keyof EpsilonRules, Check> = {
  absolute: (given, name) => (typeof given === 'bigint' ? given : finiteNumber(given, name)),
  relative: finiteNumber,
  ulps: numberThat('a whole number', isInteger),
  inclusive: ofType('boolean'),
  period: numberThat('a finite number above zero', (given) => given > 0 && isFiniteNumber(given)),
};

export function checkEpsilon(given: unknown, name: string = 'epsilon'): Epsilon {
  if (typeof given === 'number' || typeof given === 'bigint') {
    if (given && (typeof given === 'bigint' || isFiniteNumber(given))) return given;
    throw outOfRange(name, 'finite and not zero ({ ulps: 0 } means exact)', given);
  }
  if (!isRecord(given)) {
    throw wrongType(name, 'a number, a bigint or { absolute, relative, ulps }', given);
  }
  const rules: EpsilonRules = checkFields(given, name, EPSILON_CHECKS);
  const { absolute, relative, ulps, inclusive, period } = rules;
  const refuse = (demand: string): never => {
    const fields = Object.entries(rules).map(([rule, limit]) => ` ${rule}: ${limit}`);
    throw new RangeError(`${name} must ${demand}, but got {${fields.join()} }`);
  };
  if (period !== undefined && (absolute === undefined || (relative ?? ulps) !== undefined)) {
    refuse('set absolute, and neither relative nor ulps, beside period');
  }
  const canBeMet = inclusive ? (absolute ?? relative) !== undefined : absolute || relative;
  if (!canBeMet && ulps === undefined)
    refuse('set ulps, or an absolute or relative that is not zero');
  return rules;
}

export function checkTolerance(given: unknown, name: string = 'tolerance'): Tolerance {
  const accepted = "a percentage such as '5%', or a finite number, and not negative";
  if (typeof given === 'string') {
    if (PERCENTAGE.test(given)) return given as Tolerance;
  } else if (typeof given === 'number' || typeof given === 'bigint') {
    if (given >= 0 && given !== INFINITY) return given;
  } else {
    throw wrongType(name, accepted, given);
  }
  throw outOfRange(name, accepted, given);
}

export function checkOutliers(given: unknown, name: string): unknown {
  const accepted = "a whole number from 0 up, or a percentage up to 100 such as '0.1%'";
  if (typeof given !== 'string') {
    return numberThat(accepted, (count) => isInteger(count) && count >= 0)(given, name);
  }
  if (PERCENTAGE.test(given) && Number.parseFloat(given) <= 100) return given;
  throw outOfRange(name, accepted, given);
}
