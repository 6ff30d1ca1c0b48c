import { type HostProcess, hostProcess } from '../engine/host.ts';
import { min } from '../engine/intrinsics.ts';
import { counted } from '../text/words.ts';

/** One script's TAP output so far. */
export interface Session {
  planned: number | undefined;
  run: number;
  runBeforePlan: number;
  failed: number;
  isDone: boolean;
  died: boolean;
}

/** The exit codes of Perl's Test::Builder, which TAP consumers know. */
const MOST_FAILURES_IN_EXIT_CODE = 254;
const NO_PLAN = 254;
const BROKEN = 255;

export function host(): HostProcess {
  const process = hostProcess();
  if (process?.stdout === undefined)
    throw new Error('TAP needs a process with standard output, such as Node');
  return process;
}

/** JavaScript's consumers of TAP end a line at U+2028 and U+2029 too. */
export const LINE_BREAK: RegExp = /\r\n?|[\n\u2028\u2029]/;

/** Each line of a text as a TAP comment. */
export function commented(text: string): string {
  return text
    .replace(/\n$/, '')
    .split(LINE_BREAK)
    .map((line) => `# ${line}\n`)
    .join('');
}

/** The ESM and CJS builds share one session, since they share one standard output. */
export function openSession(): Session {
  return ((globalThis as Record<symbol, Session | undefined>)[Symbol.for('nearmatch.tap')] ??=
    start());
}

function start(): Session {
  const session: Session = {
    planned: undefined,
    run: 0,
    runBeforePlan: 0,
    failed: 0,
    isDone: false,
    died: false,
  };
  const process = hostProcess();
  process?.on('uncaughtExceptionMonitor', () => {
    session.died = true;
  });
  process?.on('exit', (code) => {
    const [exitCode, ...remarks] = outcome(session, code);
    for (const remark of remarks) process.stderr?.write(commented(remark));
    process.exitCode = exitCode;
  });
  return session;
}

/** The exit code and closing remarks. The codes are those of Perl's Test::Simple. */
function outcome(session: Session, code: number): [number, ...string[]] {
  const { planned, run, runBeforePlan, failed, died } = session;
  if (code !== 0 && died) return [BROKEN, `The script died after ${counted(run, 'test')}.`];
  if (planned === undefined && run === 0) return [code];
  if (code !== 0) return [code, `The script exited with ${code} after ${counted(run, 'test')}.`];
  if (run === 0) return [BROKEN, 'No tests were run.'];

  const remarks: string[] = [];
  if (planned === undefined)
    remarks.push('There is no plan: call plan(n) first, or doneTesting() last.');
  else if (planned !== run) remarks.push(`Planned ${counted(planned, 'test')} but ran ${run}.`);
  if (runBeforePlan > 0 && runBeforePlan < run)
    remarks.push('The plan must come before the first test, or after the last.');
  if (failed > 0) {
    return [
      min(failed, MOST_FAILURES_IN_EXIT_CODE),
      ...remarks,
      `Failed ${failed} of ${counted(run, 'test')}.`,
    ];
  }
  return [planned === undefined ? NO_PLAN : remarks.length === 0 ? 0 : BROKEN, ...remarks];
}
