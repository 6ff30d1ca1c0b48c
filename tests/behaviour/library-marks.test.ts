// What the built-in readers must not hide: a subclass's state, and a class that only looks alike.

import * as tf from '@tensorflow/tfjs-core';
import '@tensorflow/tfjs-backend-cpu';
import { Decimal128, Long, ObjectId } from 'bson';
import { Complex } from 'complex.js';
import { Decimal } from 'decimal.js';
import { Fraction } from 'fraction.js';
import { Window } from 'happy-dom';
import { Record } from 'immutable';
import { DateTime } from 'luxon';
import { Matrix } from 'ml-matrix';
import { ObservableMap } from 'mobx';
import moment from 'moment';
import { Tensor } from 'onnxruntime-common';
import { createElement } from 'react';
import { Temporal } from 'temporal-polyfill';
import { Quaternion } from 'three';
import { failure } from './failure';

tf.env().set('IS_TEST', true);

const BASES = [
  ['Decimal', Decimal, 5],
  ['Complex', Complex, 1, 2],
  ['Fraction', Fraction, 1, 3],
  ['Decimal128', Decimal128, '1.5'],
  ['Long', Long, 1, 2],
  ['ObjectId', ObjectId, 'a'.repeat(24)],
  ['Quaternion', Quaternion],
  ['Matrix', Matrix, [[1, 2]]],
  ['Tensor', Tensor, 'float32', [1, 2]],
  ['DateTime', DateTime, { ts: 0 }],
  ['Instant', Temporal.Instant, 0n],
  ['Record', Record({ a: 1 })],
  ['ObservableMap', ObservableMap, { a: 1 }],
  ['Event', Event, 'a'],
  ['Response', Response, null],
  ['Headers', Headers, { a: '1' }],
  ['NumberFormat', Intl.NumberFormat, 'en'],
];

describe.each(BASES.map(([name, Base, ...args]) => ({ name, Base, args })))(
  'a subclass of $name',
  ({ Base, args }) => {
    class Tagged extends Base {
      #secret;
      constructor(tag, secret) {
        super(...args);
        this.tag = tag;
        this.#secret = secret;
      }
      get secret() {
        return this.#secret;
      }
    }
    class Cat extends Base {}
    class Dog extends Base {}

    test('has its own fields and accessors', () => {
      expect(new Tagged('a', 'b')).toEqualOrDiff(new Tagged('a', 'b'));
      for (const [other, path] of [
        [new Tagged('x', 'b'), '.tag'],
        [new Tagged('a', 'x'), '.secret'],
      ]) {
        expect(failure(() => expect(new Tagged('a', 'b')).toEqualOrDiff(other))).toContain(path);
        expect([new Tagged('a', 'b')]).not.toBeWithinDelta([other]);
      }
    });

    test('has its own class', () => {
      expect(failure(() => expect(new Cat(...args)).toEqualOrDiff(new Dog(...args)))).toMatch(
        /Cat[^]+Dog/,
      );
      expect(new Cat(...args)).not.toEqualOrDiff(new Base(...args));
    });
  },
);

test("a subclass's rounded text hides no digit", () => {
  class Price extends Decimal128 {
    toString() {
      return `$${Math.round(super.toString())}`;
    }
  }
  expect(new Price('1.1')).not.toBeWithinDelta(new Price('1.2'));
});

test('a property added to an instance counts', () => {
  for (const make of [() => tf.tensor([1]), () => moment(0), () => new Complex(1, 2)]) {
    const labelled = (label) => Object.assign(make(), { label });
    expect(labelled('a')).toEqualOrDiff(labelled('a'));
    expect(labelled('a')).not.toEqualOrDiff(labelled('b'));
  }
});

test("a custom element's own state counts", () => {
  const { customElements, document, HTMLElement } = new Window();
  customElements.define('x-badge', class extends HTMLElement {});
  const badge = (fields) => Object.assign(document.createElement('x-badge'), fields);
  expect(badge({ count: 1, __reactFiber$1: 1 })).toEqualOrDiff(badge({ count: 1 }));
  expect(badge({ count: 1 })).not.toEqualOrDiff(badge({ count: 2 }));
});

test.each([
  { re: 1, im: 2 },
  { s: 1, n: 1, d: 3, e: 0 },
  { _bsontype: 'ObjectId' },
  { isLuxonDateTime: true, ts: 0 },
  { _isAMomentObject: true, _d: new Date(0) },
  { isQuaternion: true, _x: 0 },
  { data: [1], shape: [1], stride: [1], offset: 0, dims: [1], type: 'float32', size: 1 },
  { $$typeof: Symbol.for('other.element'), type: 'a', props: {} },
])('a class with the fields %j is read as any other', (fields) => {
  class LookAlike {
    #unit;
    constructor(unit) {
      Object.assign(this, fields);
      this.#unit = unit;
    }
    get unit() {
      return this.#unit;
    }
  }
  expect(new LookAlike('m')).toEqualOrDiff(new LookAlike('m'));
  expect(new LookAlike('m')).not.toEqualOrDiff(new LookAlike('s'));
});

test('a partial object may name any property of a value that has a reader', () => {
  const partial = { partial: true };
  const noon = DateTime.utc(2024, 5, 6, 12);
  expect(noon).toEqualOrDiff({ year: 2024, weekNumber: 19 }, partial);
  expect(noon).not.toEqualOrDiff({ year: 2025 }, partial);
  expect(tf.zeros([2, 3])).toEqualOrDiff({ shape: [2, 3] }, partial);
  expect(new Complex(1, 2)).toEqualOrDiff({ re: 1 }, partial);
  expect(new Response('a', { status: 201 })).toEqualOrDiff({ status: 201, ok: true }, partial);
  expect(createElement('a', { id: 'b' })).toEqualOrDiff({ props: { id: 'b' } }, partial);
  expect(createElement('a')).not.toEqualOrDiff({ type: 'b' }, partial);
});

describe('content that cannot be read at once', () => {
  test('a File shows its name, type and size', () => {
    const file = () => new File(['abc'], 'notes.txt', { type: 'text/plain' });
    expect(failure(() => expect(file()).toEqualOrDiff(file()))).toMatch(
      /'notes\.txt', text\/plain, size 3/,
    );
  });

  test.each([
    ['Node', Response],
    ['happy-dom', new Window().Response],
  ])("a body of %s's equals only itself, and is not used up", async (_name, Type) => {
    const response = new Type('abc');
    expect(failure(() => expect(response).toEqualOrDiff(new Type('abd')))).toContain('.body');
    expect(response).toEqualOrDiff(response);
    expect(await response.text()).toBe('abc');
  });
});
