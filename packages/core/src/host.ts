interface Output {
  readonly columns?: number;
  write(text: string): unknown;
}

export interface HostProcess {
  readonly stdout?: Output;
  readonly stderr?: Output;
  exitCode?: number | string;
  getBuiltinModule?(name: string): unknown;
  on(event: 'exit' | 'uncaughtExceptionMonitor', listener: (code: number) => void): unknown;
  cwd(): string;
}

/** The process object of Node and its kin; there is none in a browser. */
export function hostProcess(): HostProcess | undefined {
  return (globalThis as { process?: HostProcess }).process;
}

type CaptureStackTrace = (error: object, above: unknown) => void;

/** Drops `entry` and all that it called from an error's stack, so that the user's line is on top. */
export function pointAtCaller<E extends object>(error: E, entry: unknown): E {
  (Error as { captureStackTrace?: CaptureStackTrace }).captureStackTrace?.(error, entry);
  return error;
}
