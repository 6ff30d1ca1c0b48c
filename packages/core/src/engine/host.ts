import { testGlobal } from './realm.ts';

interface Output {
  readonly columns?: number;
  write(text: string): unknown;
}

export interface HostProcess {
  readonly stdout?: Output;
  readonly stderr?: Output;
  readonly env?: Readonly<Record<string, string | undefined>>;
  exitCode?: number | string;
  getBuiltinModule?(name: string): unknown;
  on(event: 'exit' | 'uncaughtExceptionMonitor', listener: (code: number) => void): unknown;
  cwd(): string;
}

/** The process object of Node and its kin; there is none in a browser. */
export function hostProcess(): HostProcess | undefined {
  return (testGlobal as { process?: HostProcess }).process;
}

/** One of Node's own modules where there is one, without an import that a browser could not load. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller knows the module
export function nodeModule<Module>(name: string): Module | undefined {
  return hostProcess()?.getBuiltinModule?.(name) as Module | undefined;
}

type CaptureStackTrace = (error: object, above: unknown) => void;

/** Drops `entry` and all that it called from an error's stack, so that the user's line is on top. */
export function pointAtCaller<E extends object>(error: E, entry: unknown): E {
  (Error as { captureStackTrace?: CaptureStackTrace }).captureStackTrace?.(error, entry);
  return error;
}
