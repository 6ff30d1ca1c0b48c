import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// Nothing but the tests' own server is to be contacted.
const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((directory) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(directory, name)),
  );
  const found = process.env.CHROME_BIN ?? onPath.find((path) => existsSync(path));
  if (found === undefined) throw new Error('Install Chromium, or set CHROME_BIN to its path');
  return found;
}

// From Vitest 4 on, each provider has a package of its own.
const hasProviderPackage = (version) => !version.startsWith('3.');

export function browserPackages(version) {
  const provider = hasProviderPackage(version) ? 'browser-playwright' : 'browser';
  return [`@vitest/${provider}@${version}`, 'playwright@1.66.1'];
}

/** The text of a Vitest configuration that runs tests in Chromium. */
export function browserConfig(version) {
  const launch = JSON.stringify({ executablePath: findChromium(), args: QUIET });
  const [imports, provider, instance] = hasProviderPackage(version)
    ? [
        "import { playwright } from '@vitest/browser-playwright';",
        `playwright({ launchOptions: ${launch} })`,
        '',
      ]
    : ['', "'playwright'", `launch: ${launch}`];
  return `${imports}
    export default {
      test: {
        setupFiles: ['./setup.js'],
        browser: {
          enabled: true,
          headless: true,
          screenshotFailures: false,
          provider: ${provider},
          instances: [{ browser: 'chromium', ${instance} }],
        },
      },
    };`;
}
