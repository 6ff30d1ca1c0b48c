import { expect } from 'vitest';
import { importing } from './modules.ts';
import { fixture } from './project.ts';

/** Declaration files are checked too, unless `skipLibCheck` is given. */
export async function expectToCompile(project, files, compilerOptions) {
  const defaults = { strict: true, noEmit: true, module: 'nodenext', types: [] };
  const config = {
    compilerOptions: { ...defaults, skipDefaultLibCheck: true, ...compilerOptions },
  };
  const { code, output } = await project.node({ ...files, 'tsconfig.json': config }, [
    project.installed('typescript/bin/tsc'),
  ]);
  expect(output).toBe('');
  expect(code).toBe(0);
}

/**
 * Right calls compile and wrong ones do not. Without `from`, `expect` is a global of `types`.
 * `settles` is the host's type for an assertion after `.resolves`.
 */
export function checkTypes(project, options) {
  const { adapter, from, type = 'module', settles = 'Promise<void>', ...compilerOptions } = options;
  const imports =
    importing('configure, withinDelta', adapter) + (from ? importing('expect', from) : '');
  const files = {
    'package.json': { type },
    'types.ts': `${imports}type Settled = ${settles};\n${fixture('types.ts')}`,
  };
  return expectToCompile(project, files, compilerOptions);
}
