import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';

/** The module that exports `loadPart`. */
export const LOADER = '\0load-part';

/** What a module's export is called among all those of its part. */
export const keyOf = (id, name) =>
  `${basename(dirname(id))}_${basename(id, '.ts')}_${name}`.replace(/\W/g, '_');

export const functionsOf = (id) =>
  readFileSync(id, 'utf8').match(/(?<=^export function )\w+/gm) ?? [];

/** A door as earlier parts see it. An import of anything else from it fails the build. */
export function stubsFor(id, owners) {
  const stub = (name) =>
    `export function ${name}(...args) { return loadPart('${owners.get(id)}').${keyOf(id, name)}(...args); }`;
  return [`import { loadPart } from ${JSON.stringify(LOADER)};`, ...functionsOf(id).map(stub)].join(
    '\n',
  );
}
