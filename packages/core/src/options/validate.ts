import { isArray, isObject, stringKeys } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { quote } from '../text/escape.ts';
import { FOLDINGS } from '../text/foldings.ts';
import { checkEpsilon, checkOutliers, checkTolerance } from './check-limits.ts';
import { type Check, checkFields, countFrom, isRecord, listOf, ofType, oneOf } from './checks.ts';
import { withHint, wrongType } from './misuse.ts';
import type { Configuration, Options, PerCallOnly, Settings } from './types.ts';

/** The longest escape, `\u{10ffff}`, must fit on a line. */
const MIN_WIDTH = 10;

const LEAF_CHECKS = {
  epsilon: checkEpsilon,
  tolerance: checkTolerance,
  nanEqual: ofType('boolean'),
  numbersInText: ofType('boolean'),
  ignoreText: listOf('strings', oneOf(...new Set(FOLDINGS.map(({ option }) => option)))),
  parseText: listOf("'dates' or 'json'", oneOf('dates', 'json')),
};

const checkPaths = listOf('paths', ofType('string'));

function checkPartRule(given: unknown, name: string): unknown {
  if (given === 'exact') return given;
  if (!isRecord(given)) throw wrongType(name, "'exact' or an object such as { epsilon }", given);
  const rule: Options = checkFields(given, name, LEAF_CHECKS);
  if (rule.epsilon === undefined || rule.tolerance === undefined) return rule;
  throw new TypeError(`${name} must set epsilon or tolerance, but not both`);
}

function byPath(check: Check): Check {
  return (given, name) => {
    if (!isRecord(given)) throw wrongType(name, 'an object whose keys are paths', given);
    return Object.fromEntries(
      stringKeys(given).map((path) => [path, check(given[path], `${name}[${quote(path)}]`)]),
    );
  };
}

const checkSymmetry = oneOf('sign', 'reversal', 'rotation', 'ringStart');

function checkSymmetries(given: unknown, name: string): unknown {
  return (isArray(given) ? listOf('symmetries', checkSymmetry) : checkSymmetry)(given, name);
}

function checkReader(given: unknown, name: string): unknown {
  if (!isObject(given)) throw wrongType(name, 'an object with test and read', given);
  for (const method of ['test', 'read'])
    ofType('function')(read(given, method), `${name}.${method}`);
  return given;
}

const PER_CALL_CHECKS: Record<PerCallOnly, Check> = {
  as: oneOf('string', 'number', 'integer'),
  partial: ofType('boolean'),
  ignore: checkPaths,
  unordered(given, name) {
    if (typeof given === 'boolean') return given;
    if (isArray(given)) return checkPaths(given, name);
    throw wrongType(name, 'true or an array of paths', given);
  },
  at: byPath(checkPartRule),
  upTo: (given, name) => (isRecord(given) ? byPath(checkSymmetries) : checkSymmetries)(given, name),
  outliers: checkOutliers,
  message: ofType('string'),
};

const OPTION_CHECKS: Record<keyof Options, Check> = {
  ...LEAF_CHECKS,
  ...PER_CALL_CHECKS,
  readers: listOf('{ test, read }', checkReader),
  strict: ofType('boolean'),
  hiddenState: ofType('boolean'),
  percentOf: oneOf('received', 'expected'),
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

/** Our own tests put this key among a call's options to turn every shortcut off. It is not public. */
const NO_SHORTCUTS = Symbol.for('nearmatch.noShortcuts');

/** Returns a checked copy that holds no `undefined`. */
export function checkOptions(given: unknown): Options & Partial<Pick<Settings, 'usesShortcuts'>> {
  if (typeof given === 'number' || typeof given === 'string') {
    const isLimit = typeof given === 'number';
    const hint = isLimit
      ? `For a limit, write { epsilon: ${given} }.`
      : 'A text for the report goes in { message }.';
    throw withHint(wrongType('options', 'an object', given), hint);
  }
  if (isObject(given) && 'explainBuiltIns' in given) {
    throw new TypeError('explainBuiltIns is for configure only: set it in your set-up file');
  }
  const checked = checkFields(given, 'options', OPTION_CHECKS, '');
  return NO_SHORTCUTS in (given as object) ? { ...checked, usesShortcuts: false } : checked;
}

export function checkSnapshotOptions(given: unknown, name: string): object {
  return checkFields(given, name, { epsilon: checkEpsilon, numbersInText: ofType('boolean') });
}

const CONFIGURATION_CHECKS: Record<keyof Configuration, Check> = {
  ...OPTION_CHECKS,
  snapshots: checkSnapshotOptions,
  explainBuiltIns: ofType('boolean'),
};

export function checkConfiguration(given: unknown): Configuration {
  const checked = checkFields(given, 'options', CONFIGURATION_CHECKS, '');
  const perCall = stringKeys(PER_CALL_CHECKS).find((name) => name in checked);
  if (perCall === undefined) return checked;
  throw new TypeError(`${perCall} cannot be configured: pass it in the call that needs it`);
}
