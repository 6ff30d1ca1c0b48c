// The same file runs in Jest and in Vitest. Tests named "fails on purpose" show the reports.

const { Complex } = require('complex.js');
const { DateTime } = require('luxon');
const {
  drawPie,
  expiry,
  impedance,
  parseNote,
  rotationAboutZ,
  scan,
  softmax,
  totalsByCity,
  transform,
} = require('./subjects.cjs');

describe('assertions that know nothing of Nearmatch', () => {
  const mocks = typeof vi === 'undefined' ? jest : vi;

  test('fails on purpose, with a cause: toEqual on a file from Windows', () => {
    expect(parseNote('Shopping\r\nmilk\r\neggs')).toEqual({
      title: 'Shopping',
      body: 'milk\neggs',
    });
  });

  test('fails on purpose, with a cause: one of fifty calls of a mock', () => {
    const arc = mocks.fn();
    drawPie(arc, 50);
    const slice = (2 * Math.PI) / 50;
    expect(arc).toHaveBeenCalledWith('slice 37', { start: 36 * slice, end: 37 * slice });
  });
});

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

describe('values from libraries', () => {
  const scores = [
    [0, Math.log(3)],
    [5, 5],
  ];
  const shares = [
    [0.25, 0.75],
    [0.5, 0.5],
  ];
  const circuit = { ohms: 50, henries: 1e-3, farads: 1e-6 };
  const resonance = 1 / (2 * Math.PI * Math.sqrt(circuit.henries * circuit.farads));
  const noon = (day) => DateTime.fromISO(`${day}T12:00`, { zone: 'Europe/Lisbon' });

  test('a tensor is near its nested arrays', () => {
    expect(softmax(scores)).toBeWithinDelta(shares, 1e-6);
  });

  test('a complex impedance is real at resonance', () => {
    expect(impedance(circuit, resonance)).toBeWithinDelta(50, { relative: 1e-12 });
  });

  test('a Luxon date is within a second', () => {
    expect(expiry(noon('2024-05-06').plus(30))).toBeWithinDelta(noon('2024-05-07'), 1000);
  });

  test('fails on purpose: a tensor at another temperature', () => {
    expect(softmax(scores, 1.1)).toBeWithinDelta(softmax(scores), 1e-3);
  });

  test('fails on purpose: 5 kHz is off resonance', () => {
    expect({ z: impedance(circuit, 5000) }).toBeWithinDelta({ z: new Complex(50, 0) }, 0.1);
  });

  test('fails on purpose: 24 hours are not a day when the clocks change', () => {
    expect(expiry(noon('2024-03-30'))).toEqualOrDiff(noon('2024-03-31'));
  });
});
