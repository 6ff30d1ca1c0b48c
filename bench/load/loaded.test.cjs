test('the set-up added its matchers', () => {
  const name = process.env.BENCH_LOAD.includes('nearmatch') ? 'toBeApprox' : 'toBeArray';
  expect(typeof expect(1)[name]).toBe('function');
});
