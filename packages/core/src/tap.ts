import { isObject } from './engine/intrinsics.ts';
import { numberThat } from './options/checks.ts';
import { wrongType } from './options/misuse.ts';
import { callerOf } from './tap/caller.ts';
import { commented, host, LINE_BREAK, openSession } from './tap/session.ts';
import type { Verdict } from './verdict/verdict.ts';

// On import, so that a script which dies before its first test is seen to have died.
const session = openSession();
const checkCount = numberThat(
  'a whole number from 1 up',
  (count) => Number.isSafeInteger(count) && count > 0,
);

function printPlan(count: number): void {
  session.planned = count;
  session.runBeforePlan = session.run;
  host().stdout?.write(`1..${count}\n`);
}

/**
 * A bare `#` on the test's line would start a directive such as `# TODO`, and two backslashes would
 * be read as one. Later lines are comments.
 */
function description(name: string | undefined): string {
  if (name === undefined) return '\n';
  const [first, ...rest] = name.split(LINE_BREAK);
  const escaped = /#|\\\\/.test(first) ? first.replace(/[\\#]/g, '\\$&') : first;
  return ` - ${escaped}\n${rest.map(commented).join('')}`;
}

function record(pass: boolean, name: string | undefined, entry: unknown): boolean {
  host().stdout?.write(`${pass ? 'ok' : 'not ok'} ${++session.run}${description(name)}`);
  if (pass) return true;
  session.failed++;
  diag(`  Failed test ${name === undefined ? '' : `'${name}'\n  `}at ${callerOf(entry)}.`);
  return false;
}

function isVerdict(value: unknown): value is Verdict {
  return isObject(value) && 'pass' in value && typeof value.pass === 'boolean' && 'report' in value;
}

/**
 * Says how many tests the script will run.
 *
 * @example
 * plan(2); // 1..2
 */
export function plan(count: number): void {
  checkCount(count, 'The number of tests');
  if (session.planned !== undefined)
    throw new Error(`There is a plan already, of ${session.planned} tests`);
  printPlan(count);
}

/**
 * Prints one test's result, and returns it. A failed verdict's report goes to standard error.
 *
 * @example
 * ok(compareWithinDelta(area, Math.PI), 'area of the unit circle'); // ok 1 - area of the unit circle
 */
export function ok(conditionOrVerdict: unknown, name?: string): boolean {
  const result = conditionOrVerdict;
  if (name !== undefined && typeof name !== 'string') throw wrongType('name', 'a string', name);
  // Either is truthy, whatever it would come to.
  if (typeof result === 'function' || (isObject(result) && 'then' in result)) {
    throw wrongType('The condition', 'a value or a verdict, already awaited or called', result);
  }
  if (!isVerdict(result)) return record(Boolean(result), name, ok);
  if (record(result.pass, name, ok)) return true;
  diag(result.report());
  return false;
}

/**
 * Prints a text to standard error as `#` lines.
 *
 * @example
 * diag('seed 42'); // # seed 42
 */
export function diag(text: string): void {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  host().stderr?.write(commented(text));
}

/**
 * Prints the plan at the end, for a script that does not count its tests beforehand.
 *
 * @example
 * ok(true);
 * doneTesting(); // 1..1
 */
export function doneTesting(): void {
  const { planned, run, isDone } = session;
  session.isDone = true;
  if (isDone) record(false, 'doneTesting() was already called', doneTesting);
  else if (planned === undefined) printPlan(run);
  else if (planned !== run)
    record(false, `planned to run ${planned} but doneTesting() expects ${run}`, doneTesting);
}
