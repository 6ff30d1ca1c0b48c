// The failures that picture.js draws.

test('a route', () => {
  const stop = (name, heading) => ({ name, heading });
  const route = { stops: [stop('Oslo', 90), stop('Bergen', 270), stop('Bodø', 45)] };
  expect(route).toBeWithinDelta(
    { stops: [stop('Oslo', 1.5708), stop('Bergen', 4.7124), stop('Bodø', 0.7854)] },
    1e-4,
  );
});

test('a file', () => {
  expect('id,city\r\n1,Oslo\r\n').toEqualOrDiff('id,city\n1,Oslo\n');
});
