import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Rolldown } from 'tsdown';
import { SETUP } from './owners.js';
import { functionsOf, keyOf, LOADER, stubsFor } from './stubs.js';

const ENTRY = '\0part';
const EARLIER = 'earlier:';
const IMPORT = /^import (?:\{ (.*) \} from )?"(.*)";\n/gm;
const EXPORT = /^export \{ (.*) \};$/m;

const bindings = (list = '') =>
  (list.match(/[^,]+/g) ?? []).map((binding) => {
    const [name, alias = name] = binding.trim().split(' as ');
    return { name, alias };
  });

/** One part as an ES module, which imports what earlier parts own. */
async function bundle(part, exports, owners, order, options) {
  const place = (id) => order.indexOf(owners.get(id) ?? part) - order.indexOf(part);
  const cutter = {
    name: 'cut-part',
    async resolveId(source, importer) {
      if (source === ENTRY) return source;
      if (source === LOADER) return { id: 'loader', external: true };
      const { id } = (await this.resolve(source, importer)) ?? {};
      return place(id) < 0 ? { id: EARLIER + id, external: true } : undefined;
    },
    load(id) {
      if (id !== ENTRY) return place(id) > 0 ? stubsFor(id, owners) : undefined;
      return exports
        .map(
          ({ id: from, name, key }) => `export { ${name} as ${key} } from ${JSON.stringify(from)};`,
        )
        .join('\n');
    },
  };
  const { output } = await Rolldown.build({
    ...options,
    input: ENTRY,
    plugins: [cutter, ...options.plugins],
    output: { comments: false },
    write: false,
  });
  return output[0].code;
}

/**
 * Bundles each part as one function, from `loadPart` to the part's exports. The last is built
 * first, since what it imports is what the earlier ones must export.
 */
export async function buildParts(owners, doorsByPart, options) {
  const order = [SETUP, ...Object.keys(doorsByPart)];
  const exported = new Map();
  const addExport = (id, name) => {
    if (readFileSync(id, 'utf8').includes(`export let ${name}`))
      throw new Error(`${id}: a later part would not see ${name} change. Export a function.`);
    const key = keyOf(id, name);
    if ((exported.get(key)?.id ?? id) !== id) throw new Error(`Two exports would be called ${key}`);
    exported.set(key, { id, name, key });
    return key;
  };
  const exportsOf = (part) => [...exported.values()].filter(({ id }) => owners.get(id) === part);
  const link = (_statement, list, source) => {
    if (source === 'loader' || list === undefined) return '';
    if (!source.startsWith(EARLIER)) throw new Error(`A part cannot import ${source}`);
    const id = JSON.parse(`"${source.slice(EARLIER.length)}"`);
    const fields = bindings(list).map(({ name, alias }) => `${addExport(id, name)}: ${alias}`);
    return `const { ${fields.join(', ')} } = loadPart('${owners.get(id)}');\n`;
  };
  const result = (_statement, list) =>
    `return { ${bindings(list)
      .map(({ name, alias }) => `${alias}: ${name}`)
      .join(', ')} };`;

  const codeByPart = {};
  for (const [part, doors] of Object.entries(doorsByPart).toReversed()) {
    for (const id of doors.map((door) => resolve(door)))
      for (const name of functionsOf(id)) addExport(id, name);
    const code = await bundle(part, exportsOf(part), owners, order, options);
    const body = code.replace(IMPORT, link).replace(EXPORT, result);
    codeByPart[part] = `export default function (loadPart) {\n'use strict';\n${body}}\n`;
  }
  return { codeByPart, setupExports: exportsOf(SETUP) };
}
