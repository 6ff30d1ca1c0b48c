// A runner loads its set-up anew for each test file, and parsing alone would cost more than most
// files' assertions. So an adapter's build is cut into parts, each compiled when first called.
//
// The source has only ordinary imports. A part is named by its doors: modules that code of earlier
// parts may import only for their functions. Such an import gets stubs, which load the part.

import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { buildParts } from './build-parts.js';
import { ownersOfModules, SETUP } from './owners.js';
import { LOADER, stubsFor } from './stubs.js';

// Node's reader of parts, or else plain imports: see "imports" in package.json.
const PARTS = '#parts';
const READER = readFileSync(new URL('read-part.js', import.meta.url), 'utf8');

const entries = (names, valueOf) => names.map((name) => `${name}: ${valueOf(name)}`).join(', ');

const partsFromFiles = (names) =>
  `${READER}\nexport default { ${entries(names, (name) => `readPart('${name}.part.mjs')`)} };\n`;

const partsByImport = (names) =>
  `${names.map((name) => `import ${name} from './${name}.part.mjs';\n`).join('')}
export default { ${names.join(', ')} };\n`;

const loader = (setupExports) => `import parts from '${PARTS}';
${setupExports.map(({ id, name, key }) => `import { ${name} as ${key} } from ${JSON.stringify(id)};`).join('\n')}
const loaded = {};
export function loadPart(name) {
  return (loaded[name] ??=
    name === '${SETUP}' ? { ${setupExports.map(({ key }) => key).join(', ')} } : parts[name](loadPart));
}`;

/**
 * @param entry The paths of the package's entries.
 * @param doorsByPart The paths of each part's doors, the earliest part first.
 * @param options What the parts are bundled with.
 * @param forBrowsers Whether the package must also load where there is no file system.
 */
export async function lazyParts({ entry, doorsByPart, options, forBrowsers }) {
  const owners = await ownersOfModules(entry, doorsByPart, options);
  const { codeByPart, setupExports } = await buildParts(owners, doorsByPart, options);
  const names = Object.keys(doorsByPart);
  const virtual = { [LOADER]: loader(setupExports), [`\0${PARTS}`]: partsFromFiles(names) };
  const files = {
    ...Object.fromEntries(names.map((name) => [`${name}.part.mjs`, codeByPart[name]])),
    ...(forBrowsers && {
      'parts-from-files.mjs': partsFromFiles(names),
      'parts-by-import.mjs': partsByImport(names),
    }),
  };
  return {
    name: 'lazy-parts',
    api: { moduleIds: [...owners.keys()] },
    resolveId: {
      order: 'pre',
      async handler(source, importer) {
        if (source === PARTS) return forBrowsers ? { id: PARTS, external: true } : `\0${PARTS}`;
        if (source === LOADER) return LOADER;
        // Declarations come from the doors themselves.
        if (owners.get(importer) !== SETUP) return undefined;
        const { id } = (await this.resolve(source, importer)) ?? {};
        if (!names.includes(owners.get(id))) return undefined;
        const stubs = `\0stubs:${relative('.', id)}`;
        virtual[stubs] = stubsFor(id, owners);
        return stubs;
      },
    },
    load: (id) => virtual[id],
    generateBundle() {
      for (const [fileName, source] of Object.entries(files))
        this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
