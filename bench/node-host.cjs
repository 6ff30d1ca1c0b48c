// `node node-host.cjs <file>` runs a topic's contests with no test runner.

globalThis.test = (_name, run) => run();
require(`./${process.argv[2]}`);
