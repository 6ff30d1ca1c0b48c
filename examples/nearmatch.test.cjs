// The same file runs in Jest and in Vitest. Tests named "fails on purpose" show the reports.

const { rotationAboutZ, scan, totalsByCity, transform } = require('./subjects.cjs');

describe('graphics', () => {
  const triangle = [
    [1, 0, 0],
    [0, 2, 0],
    [3, 4, 5],
  ];
  const turned = [
    [0, 1, 0],
    [-2, 0, 0],
    [-4, 3, 5],
  ];

  test('a quarter turn lands where it should', () => {
    expect(transform(triangle, rotationAboutZ(Math.PI / 2))).toBeWithinDelta(turned);
  });

  test('a matrix is right to the last float32 bit', () => {
    const [c, s] = [Math.sqrt(3) / 2, 0.5];
    expect(rotationAboutZ(Math.PI / 6).subarray(0, 6)).toBeWithinDelta([c, s, 0, 0, -s, c], {
      ulps: 1,
    });
  });

  test('fails on purpose: 3.14 is not pi', () => {
    expect(transform(triangle, rotationAboutZ(3.14 / 2))).toBeWithinDelta(turned, 1e-3);
  });
});

describe('text', () => {
  const page =
    'The modern clock on the corner\nstrikes at dawn, and the whole town\nturns over and sleeps on.\n';

  test('a scan is nearly the page', () => {
    expect(scan(page)).toBeApprox(page, '10%');
  });

  test('fails on purpose: it is not within 2%', () => {
    expect(scan(page)).toBeApprox(page, '2%');
  });
});

describe('rows', () => {
  const orders = [
    { city: 'Lisbon', amount: 0.1 },
    { city: '東京', amount: 12 },
    { city: 'Lisbon', amount: 0.2 },
    { city: 'San\u00a0José', amount: 7.5 },
  ];
  const totals = [
    { city: 'Lisbon', count: 2, total: 0.3 },
    { city: '東京', count: 1, total: 12 },
    { city: 'San José', count: 1, total: 7.5 },
  ];

  test('the totals add up', () => {
    expect(totalsByCity(orders.slice(0, 3))).toEqualOrDiff(totals.slice(0, 2), { epsilon: 1e-9 });
  });

  test('fails on purpose: a rounding error and a no-break space', () => {
    expect(totalsByCity(orders)).toEqualOrDiff(totals, { dataType: 'records' });
  });
});
