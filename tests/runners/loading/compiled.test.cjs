const { Session } = require('node:inspector');
const { smallPairs } = require('../../../bench/typical-file/values.cjs');

/** The parts that the engine has compiled, and the size of all else that the adapter has loaded. */
function compiled() {
  const scripts = [];
  const session = new Session();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => scripts.push(params));
  session.post('Debugger.enable');
  session.disconnect();
  const ours = scripts.filter(({ url }) => /packages\/\w+\/dist\//.test(url));
  const partOf = ({ url }) => /parts\/(\w+ing)\.cjs$/.exec(url)?.[1];
  return {
    parts: ours.flatMap((script) => partOf(script) ?? []).toSorted(),
    setUpSize: ours.reduce((sum, script) => sum + (partOf(script) ? 0 : script.length), 0),
  };
}

test('each part is loaded when it is first needed', async () => {
  expect(compiled().parts).toEqual(['configuring']);
  // Any direct import of the code that compares would take it past this.
  expect(compiled().setUpSize).toBeLessThan(50_000);

  const { configure } =
    typeof jest === 'undefined' ? await import('@nearmatch/vitest') : require('@nearmatch/jest');
  configure({ explainBuiltIns: true });
  expect({ x: [1] }).toEqual({ x: [1] });
  for (const [received, expected] of smallPairs()) expect(received).toEqualOrDiff(expected);
  expect(compiled().parts).toEqual(['configuring']);

  expect({ x: [0.1 + 0.2] }).toBeWithinDelta({ x: [0.3] });
  expect(new Set(['colour'])).not.toEqualOrDiff(new Set(['color']));
  expect(compiled().parts).toEqual(['comparing', 'configuring']);

  for (const expected of ['b', 'c'])
    expect(() => expect('a').toEqualOrDiff(expected)).toThrow('Got');
  expect(compiled().parts).toEqual(['comparing', 'configuring', 'reporting']);
});
