import { resolve } from 'node:path';
import { Rolldown } from 'tsdown';

/** The part that the package's entries load at once. */
export const SETUP = 'setup';

async function importsByModule(input, options) {
  const imports = new Map();
  const recorder = {
    name: 'record-imports',
    moduleParsed: ({ id, importedIds }) => void imports.set(id, importedIds),
  };
  await Rolldown.build({
    ...options,
    input,
    plugins: [...options.plugins, recorder],
    write: false,
  });
  return imports;
}

/** For each module, the earliest part that reaches it without going through another part's door. */
export async function ownersOfModules(entry, doorsByPart, options) {
  const imports = await importsByModule(entry, options);
  const roots = Object.entries({ [SETUP]: entry, ...doorsByPart }).map(([part, paths]) => [
    part,
    paths.map((path) => resolve(path)),
  ]);
  const owners = new Map(roots.flatMap(([part, ids]) => ids.map((id) => [id, part])));
  const claimImports = (id, part) => {
    if (!imports.has(id)) throw new Error(`${id} is listed as a door, but nothing imports it`);
    for (const imported of imports.get(id)) {
      if (owners.has(imported) || !imports.has(imported)) continue;
      owners.set(imported, part);
      claimImports(imported, part);
    }
  };
  for (const [part, ids] of roots) for (const id of ids) claimImports(id, part);
  return owners;
}
