import { hostProcess, nodeModule } from './host.ts';
import { once } from './once.ts';

interface Files {
  openSync(path: string, flags: string): number;
  closeSync(descriptor: number): void;
}

interface Terminals {
  WriteStream: new (descriptor: number) => { readonly columns: number; destroy(): void };
}

/** A worker writes to a pipe, but belongs to the same terminal as its runner. */
const controllingTerminalWidth = once((): number => {
  const files = nodeModule<Files>('fs');
  const terminals = nodeModule<Terminals>('tty');
  if (!files || !terminals) return 0;
  let width = 0;
  try {
    const descriptor = files.openSync('/dev/tty', 'w');
    const stream = new terminals.WriteStream(descriptor);
    width = stream.columns;
    stream.destroy();
    files.closeSync(descriptor);
  } catch {
    // There is no terminal, or the stream has closed the descriptor itself.
  }
  return width;
});

/** The columns of the terminal that standard output goes to, if any. */
export function terminalWidth(): number | undefined {
  return hostProcess()?.stdout?.columns;
}

/** The columns of the terminal that a test runner prints to, seen from any of its workers. */
export function runnerTerminalWidth(): number | undefined {
  const env = hostProcess()?.env ?? {};
  // Vitest tells its workers that it has a terminal. Jest and Playwright only turn their colour on.
  const hasTerminal = env.FORCE_TTY ?? env.FORCE_COLOR;
  return (
    terminalWidth() ||
    (hasTerminal && controllingTerminalWidth()) ||
    Number(env.COLUMNS) ||
    undefined
  );
}
