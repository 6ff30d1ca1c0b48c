import { compareApprox, compareEqual, compareWithinDelta } from '@nearmatch/core';
import { Big } from 'big.js';
import { BigNumber } from 'bignumber.js';
import { Decimal } from 'decimal.js';
import { mat4, vec3 } from 'gl-matrix';
import * as Immutable from 'immutable';
import { Temporal } from 'temporal-polyfill';
import { Box3, Color, Euler, Matrix4, Quaternion, Vector2, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { equal, testDistinct, testVerdicts } from './tables';

const each = (make, ...inputs) => inputs.map((input) => () => make(input));

describe('three and gl-matrix', () => {
  const turn = (angle) => new Quaternion().setFromEuler(new Euler(angle, 0, 0));
  const box = (x) => new Box3(new Vector3(), new Vector3(x, 1, 1));
  const rotation = mat4.fromZRotation(mat4.create(), 1);

  testDistinct([
    ['vectors', () => new Vector3(1, 2), () => new Vector3(1, 2, 3), () => new Vector2(1, 2)],
    ['angles', () => new Euler(1, 2, 3), () => new Euler(1, 2, 3, 'ZYX'), () => turn(1)],
  ]);
  testVerdicts(compareWithinDelta, [
    [true, new Vector3(0.1 + 0.2, 0, 0), { x: 0.3, y: 0, z: 0 }],
    [false, new Vector3(0.3, 0, 1), { x: 0.3, y: 0, z: 0 }],
    [false, new Vector3(0.3, 0, 0), new Vector2(0.3, 0)],
    [true, turn(1), turn(1 + 1e-9)],
    [false, turn(1), turn(1.001)],
    [true, turn(0), { x: 0, w: 1 }, 1e-6, { partial: true }],
    [true, box(1), box(1 + 1e-9)],
    [true, new Color(0.5, 0, 0), new Color(0.55, 0, 0), 0.1],
    [false, new Color(0.5, 0, 0), new Color(0.7, 0, 0), 0.1],
    [true, rotation, new Matrix4().makeRotationZ(1).elements, { ulps: 1 }],
    [false, rotation, new Matrix4().makeRotationZ(1.001).elements],
    [true, vec3.fromValues(0.1, 0.2, 0.3), [0.1, 0.2, 0.3]],
  ]);
});

describe.each([
  ['decimal.js', Decimal],
  ['big.js', Big],
  ['bignumber.js', BigNumber],
])('%s', (_name, Type) => {
  const of = (text) => new Type(text);
  const NEAR_ONE = '1.000000000000000000000000000001';

  testDistinct([['values', ...each(of, '1', NEAR_ONE, '-1', '10', '0', '1e400'), () => 1]]);
  testVerdicts(compareEqual, [
    [true, of('1.50'), of('1.5')],
    [true, of('1'), of('1.1'), { epsilon: 0.2 }],
  ]);
  testVerdicts(compareWithinDelta, [
    [true, of(NEAR_ONE), of('1'), 2e-30],
    [false, of(NEAR_ONE), of('1'), 1e-30],
    [false, 1, of(NEAR_ONE), 1e-30],
    [true, of('0.1'), 0.1, 1e-30],
    [false, of('9007199254740993'), 9007199254740992n],
    [true, of('1e400'), of('1.01e400'), { relative: 0.1 }],
    [false, of('1e400'), Infinity, { relative: 3 }],
    [false, of('1e-400'), of('2e-400'), { relative: 0.1 }],
    [true, of('2'), new Decimal('2')],
    [false, '1', of('1')],
  ]);
  testVerdicts(compareApprox, [
    [true, of('1'), '1.05'],
    [false, of('1'), of('1.050000000000000000000000000001')],
  ]);
});

describe('decimals that are not finite', () => {
  testDistinct([['values', ...each((x) => new Decimal(x), NaN, Infinity, -Infinity, 0, -0)]]);
  testVerdicts(compareWithinDelta, [
    [false, new Decimal(NaN), new Decimal(NaN)],
    [true, new BigNumber(NaN), NaN, 1, { nanEqual: true }],
    [true, new Decimal(-Infinity), -Infinity],
    [false, new BigNumber(-Infinity), Infinity],
  ]);
});

describe('Immutable.js', () => {
  const { List, OrderedMap, OrderedSet, Range, Record, Seq, Stack } = Immutable;
  const [User, Group] = [Record({ id: 0 }, 'User'), Record({ id: 0 }, 'Group')];

  testDistinct([
    [
      'kinds',
      ...each((make) => make([1]), List, Stack, Immutable.Set, OrderedSet, Seq, Array.from),
    ],
    ['Lists', ...each(List, [1, 2], [2, 1], [1])],
    ['Maps', ...each(Immutable.Map, { a: 1 }, { a: 2 }, { b: 1 }), () => new Map([['a', 1]])],
    ['OrderedMaps', ...each(OrderedMap, { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1, b: 3 })],
    ['Seqs', () => Seq({ a: 1 }), () => Seq([['a', 1]]), () => Seq.Set([['a', 1]])],
    ['Records', () => User({ id: 1 }), () => User({ id: 2 }), () => Group({ id: 1 })],
  ]);

  test('how a collection was made does not count', () => {
    const hashed = Immutable.Map({ a: 1, b: 2 });
    hashed.hashCode();
    expect(equal(hashed, Immutable.Map({ b: 2, c: 3, a: 1 }).delete('c'))).toBe(true);
    expect(equal(Range(0, 100).toList().slice(98), List([98, 99]))).toBe(true);
    expect(equal(User({ id: 0 }), User())).toBe(true);
  });

  testVerdicts(compareWithinDelta, [
    [true, Immutable.fromJS({ a: [1] }), Immutable.fromJS({ a: [1.1] }), 0.5],
    [false, Immutable.fromJS({ a: [1] }), Immutable.fromJS({ a: [2] }), 0.5],
    [true, OrderedMap([[1, 1]]), OrderedMap([[1, 1.1]]), 0.5],
    [false, OrderedMap([[1, 1]]), OrderedMap([[1.1, 1]]), 0.5],
  ]);
});

describe('Temporal', () => {
  const from = (type, ...texts) => each((text) => Temporal[type].from(text), ...texts);
  testDistinct([
    ['dates', ...from('PlainDate', '2020-01-01', '2020-01-02'), () => '2020-01-01'],
    ['instants', ...from('Instant', '2020-01-01T00:00Z', '2020-01-01T00:00:00.000000001Z')],
    ['zones', ...from('ZonedDateTime', '2020-01-01[UTC]', '2020-01-01[Europe/London]')],
    ['durations', ...from('Duration', 'PT1M', 'PT60S', '-PT1M')],
  ]);
  testVerdicts(compareApprox, [
    [false, [Temporal.PlainDate.from('2020-01-01')], [Temporal.PlainDate.from('2020-01-02')]],
  ]);
});
