import { INFINITY, isFiniteNumber, isInteger, stringKeys } from '../engine/intrinsics.ts';
import { type Check, checkFields, finiteNumber, isRecord, numberThat, ofType } from './checks.ts';
import { likelyKey, outOfRange, unknownKey, withHint, wrongType } from './misuse.ts';
import type { Epsilon, EpsilonRules, Tolerance } from './types.ts';

const PERCENTAGE = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?%$/;
const GO_THIRD = 'Options go third: pass undefined second to keep the usual limit.';

const EPSILON_CHECKS: Record<keyof EpsilonRules, Check> = {
  absolute: (given, name) => (typeof given === 'bigint' ? given : finiteNumber(given, name)),
  relative: finiteNumber,
  ulps: numberThat('a whole number', isInteger),
  inclusive: ofType('boolean'),
  period: numberThat('a finite number above zero', (given) => given > 0 && isFiniteNumber(given)),
};

/** @param name That of the option. There is none for a matcher's second argument. */
export function checkEpsilon(given: unknown, name?: string): Epsilon {
  if (name === undefined && isRecord(given)) {
    const known = stringKeys(EPSILON_CHECKS);
    const stray = stringKeys(given).find((key) => likelyKey(key, known) === undefined);
    if (stray !== undefined) throw withHint(unknownKey('epsilon', stray, known), GO_THIRD);
  }
  return checkedEpsilon(given, name ?? 'epsilon');
}

function checkedEpsilon(given: unknown, name: string): Epsilon {
  if (typeof given === 'number' || typeof given === 'bigint') {
    if (given && (typeof given === 'bigint' || isFiniteNumber(given))) return given;
    throw outOfRange(name, 'finite and not zero ({ ulps: 0 } means exact)', given);
  }
  if (!isRecord(given)) {
    const misuse = wrongType(name, 'a number, a bigint or { absolute, relative, ulps }', given);
    if (typeof given !== 'string' || !PERCENTAGE.test(given)) throw misuse;
    // Fifteen digits leave out the noise of the division.
    const share = Number((Number.parseFloat(given) / 100).toPrecision(15));
    throw withHint(misuse, `For ${given}, write { relative: ${share} }.`);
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

/** @param name That of the option. There is none for a matcher's second argument. */
export function checkTolerance(given: unknown, name?: string): Tolerance {
  const accepted = "a percentage such as '5%', or a finite number, and not negative";
  const subject = name ?? 'tolerance';
  if (typeof given === 'string') {
    if (PERCENTAGE.test(given)) return given as Tolerance;
  } else if (typeof given === 'number' || typeof given === 'bigint') {
    if (given >= 0 && given !== INFINITY) return given;
  } else {
    const misuse = wrongType(subject, accepted, given);
    if (!isRecord(given)) throw misuse;
    if (stringKeys(given).some((key) => key in EPSILON_CHECKS))
      throw withHint(misuse, 'An object of limits is for toBeWithinDelta.');
    throw name === undefined ? withHint(misuse, GO_THIRD) : misuse;
  }
  throw outOfRange(subject, accepted, given);
}

export function checkOutliers(given: unknown, name: string): unknown {
  const accepted = "a whole number from 0 up, or a percentage up to 100 such as '0.1%'";
  if (typeof given !== 'string') {
    return numberThat(accepted, (count) => isInteger(count) && count >= 0)(given, name);
  }
  if (PERCENTAGE.test(given) && Number.parseFloat(given) <= 100) return given;
  throw outOfRange(name, accepted, given);
}
