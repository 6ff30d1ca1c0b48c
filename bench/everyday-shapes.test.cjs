const assert = require('node:assert');
const { isDeepStrictEqual } = require('node:util');
// From a release that still has a CommonJS build, which Jest needs.
const { Vector3 } = require('three');
const { seeded } = require('../tests/limits/cases.cjs');
const { assertEqual, assertWithinDelta, contest } = require('./contest.cjs');
const data = require('./data.cjs');

class Rectangle {
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }
  get area() {
    return this.width * this.height;
  }
}

class Account {
  #cents;
  constructor(id, cents) {
    this.id = id;
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

function listOf(length, make) {
  const random = seeded(7);
  return Array.from({ length }, (_, index) => make(() => random(1e9) / 1e6, index));
}

const SHAPES = [
  [
    '50,000 Vector3s',
    () => listOf(50_000, (number) => new Vector3(number(), number(), number())),
    1.1,
    1.1,
  ],
  [
    '50,000 instances with a getter',
    () => listOf(50_000, (number) => new Rectangle(number(), number())),
    1.1,
    1.1,
  ],
  // The peer never calls the getter, and would pass two accounts that differ.
  [
    '50,000 instances with a #field',
    () => listOf(50_000, (number, id) => new Account(id, number())),
    0.5,
    0.5,
  ],
  ['50,000 Dates', () => listOf(50_000, (number) => new Date(number() * 1e9))],
  [
    'A Map of 50,000 records',
    () => new Map(listOf(50_000, (number, id) => [`key ${id}`, { id, x: number(), y: number() }])),
    1.1,
    1.1,
  ],
  ['200,000 coordinate pairs', () => listOf(200_000, (number) => [number(), number()]), 0.7, 3],
  ['20,000 nested records', () => data.records(20_000)[0]],
];

const peer = (aim) => ({
  'util.isDeepStrictEqual': [aim, (a, b) => assert.ok(isDeepStrictEqual(a, b))],
});

for (const [name, make, strictAim = 1, deltaAim = 1.5] of SHAPES) {
  const both = () => [make(), make()];
  contest(`${String(name)}, equal`, both, assertEqual, peer(strictAim), { node: true });
  contest(`${String(name)}, within delta`, both, assertWithinDelta, peer(deltaAim), { node: true });
}
