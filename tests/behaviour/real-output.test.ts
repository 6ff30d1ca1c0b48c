import { geoGraticule, geoOrthographic, geoPath } from 'd3-geo';
import { arc, curveCatmullRom, line } from 'd3-shape';

const rounded = (text) =>
  text.replace(/-?[\d.]+(?:e-\d+)?/g, (numeral) => `${+(+numeral).toFixed(4)}`);
const wave = (height) => Array.from({ length: 30 }, (_, x) => [x / 3, height * Math.sin(x)]);

test.each([
  ['a curve', (size) => line().curve(curveCatmullRom).digits(null)(wave(size))],
  [
    'an arc',
    (size) =>
      arc().digits(null)({ innerRadius: 10, outerRadius: size, startAngle: 0, endAngle: 2 }),
  ],
  [
    'a globe',
    (size) =>
      geoPath(geoOrthographic().scale(size).rotate([10, -20])).digits(null)(geoGraticule()()),
  ],
])('%s from d3 is near its rounded copy', (_name, draw) => {
  expect(draw(100)).not.toBe(rounded(draw(100)));
  expect(draw(100)).toBeWithinDelta(rounded(draw(100)), 1e-4);
  expect(draw(100)).not.toBeWithinDelta(rounded(draw(100)), 1e-7);
  expect(draw(100.01)).not.toBeWithinDelta(rounded(draw(100)), 1e-4);
});

test('GeoJSON with reordered features, exact ids and a longitude across the date line', () => {
  const collection = (...places) => ({
    type: 'FeatureCollection',
    features: places.map(([id, ...coordinates]) => ({
      type: 'Feature',
      id,
      geometry: { type: 'Point', coordinates },
    })),
  });
  const fixture = collection([1e7, 180, -16.8], [1e7 + 1, -9.14, 38.7]);
  const args = [
    { relative: 1e-6 },
    {
      unordered: ['features'],
      at: { '..id': 'exact', '..coordinates[0]': { epsilon: { absolute: 1e-4, period: 360 } } },
    },
  ];
  expect(collection([1e7 + 1, -9.14, 38.700001], [1e7, -179.99999, -16.8])).toBeWithinDelta(
    fixture,
    ...args,
  );
  expect(collection([1e7, -9.14, 38.7], [1e7 + 1, 180, -16.8])).not.toBeWithinDelta(
    fixture,
    ...args,
  );
  expect(collection([1e7, -16.8, 180], [1e7 + 1, -9.14, 38.7])).not.toBeWithinDelta(
    fixture,
    ...args,
  );
  expect(collection([1e7, 180, 343.2], [1e7 + 1, -9.14, 38.7])).not.toBeWithinDelta(
    fixture,
    ...args,
  );
});

test('a CSV and a stylesheet with float noise', () => {
  const csv = (day, total) => `day,zip,total\n2024-10-${day},01234,${total}\n`;
  expect(csv(11, 19.99 * 3)).toBeWithinDelta(csv(11, '59.970'), 0.005);
  expect(csv(11, 59.98)).not.toBeWithinDelta(csv(11, 59.97), 0.005);
  expect(csv(12, 59.97)).not.toBeWithinDelta(csv(11, 59.97), 2);

  const css = (colour, width, angle) =>
    `h1 { color: #${colour}; width: ${width}%; rotate: ${angle}deg }`;
  expect(css(336699, 100 / 3, Math.asin(0.5) / (Math.PI / 180))).toBeWithinDelta(
    css(336699, 33.3333333, 30),
    1e-6,
  );
  expect(css(336698, 33, 30)).not.toBeWithinDelta(css(336699, 33, 30), 2);
});

test('pixels with a few outliers', () => {
  const image = (wrong) =>
    Uint8ClampedArray.from({ length: 64 * 64 * 4 }, (_, at) =>
      at < wrong ? 255 : (at % 200) + (wrong && at % 2),
    );
  const args = [{ absolute: 1, inclusive: true }, { outliers: '0.1%' }];
  expect(image(16)).toBeWithinDelta(image(0), ...args);
  expect(image(17)).not.toBeWithinDelta(image(0), ...args);
});

const clean = 'Café menu\nSoup 5 kg\nTotal 12\n';

test.each([
  ['lineEndings', clean.replaceAll('\n', '\r\n')],
  ['invisible', `\ufeff${clean}`],
  ['normalization', clean.normalize('NFD')],
  ['whitespace', clean.replace('5 kg', '5\u00a0kg')],
  ['trailingWhitespace', `${clean.replaceAll('\n', ' \t\n')}\n\n`],
])('saved text passes under %s, and fails without it', (option, saved) => {
  expect(saved).toEqualOrDiff(clean, { ignoreText: [option] });
  expect(saved).not.toEqualOrDiff(clean);
  expect(saved.replace('12', '13')).not.toEqualOrDiff(clean, { ignoreText: [option] });
});
