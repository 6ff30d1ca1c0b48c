const assert = require('node:assert');
const { isDeepStrictEqual } = require('node:util');
const { attempt } = require('../tests/limits/cases.cjs');
const { assertEqual, contest } = require('./contest.cjs');
const data = require('./data.cjs');
const { failingToEqual } = require('./runner-diff.cjs');

contest('20,000 equal records', () => data.records(20_000), assertEqual, {
  toStrictEqual: [3, (a, b) => void expect(a).toStrictEqual(b)],
  'util.isDeepStrictEqual': [1, (a, b) => assert.ok(isDeepStrictEqual(a, b))],
});
contest(
  '20,000 records, one field changed, with the report',
  () => data.recordsWithOneChange(20_000),
  (a, b) => attempt(() => assertEqual(a, b)).message.includes('[10000].address.geo.lat'),
  { toEqual: [5, failingToEqual] },
);
contest('A Set of 2,000 objects, reversed', () => data.reversedSets(2000), assertEqual, {
  toEqual: [50, (a, b) => void expect(a).toEqual(b)],
});

const namesSku = (a, b) => attempt(() => assertEqual(a, b)).message.includes('].sku');

contest(
  'An owner of 2,000 members, one changed, with the report',
  () => data.owners(2000),
  namesSku,
  {
    toEqual: [10, failingToEqual],
  },
);
contest(
  'An owner of 20,000 members, one changed, with the report',
  () => [data.owners(20_000), Array.from({ length: 10 }, () => data.owners(2000))],
  (whole) => namesSku(...whole),
  { 'ten times 2,000': [0.67, (_, tenths) => tenths.every((pair) => namesSku(...pair))] },
);
