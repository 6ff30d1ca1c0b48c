import { checkFiles, expectCheckedRun } from './checks.ts';

export function runJest(project, files, config) {
  const esm = files['package.json'].type === 'module';
  const cacheDirectory = project.installed('.cache/jest');
  return project.node(
    { ...files, 'jest.config.json': { cacheDirectory, ...(esm && { transform: {} }), ...config } },
    [
      ...(esm ? ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'] : []),
      project.installed('jest/bin/jest.js'),
      '--reporters=default',
      '--no-watchman',
    ],
  );
}

export async function checkJest(project, options) {
  const { stage = 'setupFilesAfterEnv', injectGlobals = true, testEnvironment = 'node' } = options;
  const from = injectGlobals ? undefined : '@jest/globals';
  const files = checkFiles({ adapter: '@nearmatch/jest', from, ...options });
  const config = { [stage]: ['./setup.js'], injectGlobals, testEnvironment, ...options.config };
  expectCheckedRun(await runJest(project, files, config), files);
}
