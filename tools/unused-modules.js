// jest-diff loads these for its default colours and for printing values. Nearmatch gives it colours
// and text of its own, so only what jest-diff reads while loading has to be there.
const STAND_INS = new Map([
  ['chalk', 'module.exports = {};'],
  ['pretty-format', 'exports.plugins = {};'],
]);
const PREFIX = '\0unused:';

/** A build plugin that keeps a bundled jest-diff from bringing 150 kB of code that never runs. */
export const unusedModules = {
  name: 'unused-modules',
  resolveId: (name) => (STAND_INS.has(name) ? PREFIX + name : undefined),
  load: (id) => (id.startsWith(PREFIX) ? STAND_INS.get(id.slice(PREFIX.length)) : undefined),
};
