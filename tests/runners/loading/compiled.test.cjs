const { Session } = require('node:inspector');

/** The adapter's scripts that the engine has compiled so far. */
function compiled() {
  const scripts = [];
  const session = new Session();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => scripts.push(params));
  session.post('Debugger.enable');
  session.disconnect();
  const ours = scripts.filter(({ url }) => /packages\/\w+\/dist\//.test(url));
  return {
    parts: ours.flatMap(({ url }) => /(\w+)\.part\.mjs$/.exec(url)?.[1] ?? []).toSorted(),
    kilobytes: ours.reduce((sum, { length }) => sum + length, 0) / 1000,
  };
}

test('the set-up compiles little, a pass only the comparer, and a failure the reports', () => {
  expect(compiled().parts).toEqual([]);
  expect(compiled().kilobytes).toBeGreaterThan(1);
  expect(compiled().kilobytes).toBeLessThan(70);

  expect({ x: [0.1 + 0.2] }).toBeWithinDelta({ x: [0.3] });
  expect(new Set(['colour'])).not.toEqualOrDiff(new Set(['color']));
  expect(compiled().parts).toEqual(['compare']);

  for (const expected of ['b', 'c'])
    expect(() => expect('a').toEqualOrDiff(expected)).toThrow('Got');
  expect(compiled().parts).toEqual(['compare', 'report']);
});
