// `#parts` in Node: each part is required when it is first needed. Where a runner gives each test file
// a sandbox, the parts are loaded outside it, once for all the files of a worker.
// This is built as CommonJS, beside the parts. Benchmark row: "A typical test file".

import type * as Parts from './bundled.ts';

type Require = ((path: string) => unknown) & { resolve(path: string): string };

interface Files {
  readdirSync(directory: string): string[];
  readFileSync(this: void, file: string, ...options: unknown[]): { toString(): string };
}

interface Process {
  getBuiltinModule(name: 'fs'): Files;
  getBuiltinModule(name: 'module'): { createRequire(this: void, file: string): Require };
  getBuiltinModule(name: 'vm'): { runInThisContext(name: 'globalThis'): { process: Process } };
}

declare const process: Process;
declare const require: Require;
declare const __dirname: string;
declare const __filename: string | undefined;

/** Nothing if a user's bundler has taken this file in. It has then taken the parts in as well. */
const ownFile =
  typeof __filename === 'string' && /parts[\\/]on-demand\.cjs$/.test(__filename)
    ? __filename
    : undefined;

/**
 * Node's `require` reads through `fs`, which a test may have mocked by the time that it needs a part.
 * So the files are found and read now, which is cheap, and `require` is handed those bytes later.
 */
function diskAsItIsNow(): (load: () => unknown) => unknown {
  const files = process.getBuiltinModule('fs');
  const paths = files
    .readdirSync(__dirname)
    .filter((name) => name.endsWith('.cjs'))
    .map((name) => require.resolve(`./${name}`));
  const contents = new Map(paths.map((path) => [path, files.readFileSync(path)]));
  return (load) => {
    const { readFileSync } = files;
    files.readFileSync = (path, ...options) =>
      contents.get(path)?.toString() ?? readFileSync(path, ...options);
    try {
      return load();
    } finally {
      files.readFileSync = readFileSync;
    }
  };
}

function partsInThisRealm(): typeof Parts {
  const withDisk = ownFile ? diskAsItIsNow() : (load: () => unknown) => load();
  const onDemand = (load: () => unknown): (() => never) => {
    let part: unknown;
    return () => (part ??= withDisk(load)) as never;
  };
  // The paths are literals, so that a user's bundler can follow them. The first part cannot wait,
  // since it takes `Math` and the like before a test can put spies in their place.
  const first = require('./configuring.cjs') as never;
  return {
    configuring: () => first,
    comparing: onDemand(() => require('./comparing.cjs')),
    reporting: onDemand(() => require('./reporting.cjs')),
  };
}

function partsForThisFile(): typeof Parts {
  const here: unknown = globalThis;
  const worker = process.getBuiltinModule('vm').runInThisContext('globalThis');
  if (!ownFile || worker === here) return partsInThisRealm();

  const { createRequire } = worker.process.getBuiltinModule('module');
  const shared = createRequire(ownFile)(ownFile) as typeof Parts;
  const serving =
    <Part extends ReturnType<typeof Parts.configuring>>(load: () => Part) =>
    (): Part => {
      const part = load();
      part.serveRealm(here as typeof globalThis);
      return part;
    };
  return {
    configuring: serving(shared.configuring),
    comparing: serving(shared.comparing),
    reporting: serving(shared.reporting),
  };
}

export const { configuring, comparing, reporting } = partsForThisFile();
