import { checkFiles, expectCheckedRun } from './checks.ts';

/** `config` is the `test` options, or the text of a whole configuration file. */
export function runVitest(project, files, config) {
  const text =
    typeof config === 'string'
      ? config
      : `export default { test: ${JSON.stringify({ setupFiles: ['./setup.js'], ...config })} };`;
  return project.node({ ...files, 'vitest.config.js': text }, [
    project.installed('vitest/vitest.mjs'),
    'run',
    '--reporter=default',
  ]);
}

export async function checkVitest(project, { config = {}, ...options }) {
  const from = config.globals ? undefined : 'vitest';
  const files = checkFiles({ adapter: '@nearmatch/vitest', from, ...options });
  expectCheckedRun(await runVitest(project, files, config), files);
}
