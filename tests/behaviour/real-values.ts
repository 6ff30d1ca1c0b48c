// Values from real libraries, each with a reader of its own. Every maker gives a new value each time.

import * as tf from '@tensorflow/tfjs-core';
import '@tensorflow/tfjs-backend-cpu';
import { Binary, Decimal128, Long, ObjectId, Timestamp, UUID } from 'bson';
import { Complex } from 'complex.js';
import dayjs from 'dayjs';
import timezone from 'dayjs/plugin/timezone.js';
import utc from 'dayjs/plugin/utc.js';
import { Decimal } from 'decimal.js';
import * as Chunk from 'effect-previous/Chunk';
import { Fraction } from 'fraction.js';
import { Window } from 'happy-dom';
import { Record } from 'immutable';
import { DateTime } from 'luxon';
import * as math from 'mathjs';
import { Matrix, MatrixTransposeView, SymmetricMatrix } from 'ml-matrix';
import { observable } from 'mobx';
import moment from 'moment';
import mongoose from 'mongoose';
import ndarray from 'ndarray';
import { Tensor } from 'onnxruntime-common';
import { createElement } from 'react';
import { Temporal } from 'temporal-polyfill';
import { Euler, Mesh, Quaternion } from 'three';
import { computed, reactive, ref, toRef } from 'vue';

tf.env().set('IS_TEST', true);
dayjs.extend(utc);
dayjs.extend(timezone);

export interface RealValue {
  name: string;
  /** Two values from this are equal. */
  make: () => unknown;
  /** Equal to it too, though their bookkeeping differs. */
  equal?: (() => unknown)[];
  /** Its content is off by more than 0.01 and less than 50, in one place. */
  near?: () => unknown;
  /** Unequal, but only in what the tolerant matchers ignore: a class, an element type, a zone. */
  alike?: (() => unknown)[];
  /** Unequal under any tolerance up to 50, though ids, indexes or bytes may be that close. */
  unequal: (() => unknown)[];
  /** What a report prints once for it. */
  shows: string;
}

/** Makers for a value that holds 731.25, for one that is near, and for one that is far. */
const holding = (make, ...unequal) => ({
  make: () => make(731.25),
  near: () => make(731.5),
  unequal: [() => make(-9000), ...unequal],
  shows: '731.25',
});

const NOON = Date.UTC(2024, 4, 6, 12);
const instants = (make) => ({
  make: () => make(NOON),
  near: () => make(NOON - 30),
  unequal: [() => make(NOON + 1000)],
  shows: '2024-05-06T12:00:00.000Z',
});

/** Gives a value after something has been done to it. */
const after = (value, use) => {
  use(value);
  return value;
};

const ID = '65f1c0ffee0000000000000';
const grid = (x) => [
  [x, 2],
  [3, 4],
];

const TENSORS: RealValue[] = [
  {
    name: 'a TensorFlow.js tensor',
    ...holding(
      (x) => tf.tensor(grid(x)),
      () => tf.tensor([731.25, 2, 3, 4]),
      () => tf.tensor([[731.25, 2, 3, 4]]),
    ),
    equal: [() => tf.tidy(() => tf.transpose(tf.transpose(tf.tensor(grid(731.25)))))],
    alike: [() => tf.variable(tf.tensor(grid(731.25)))],
  },
  { name: 'a TensorFlow.js variable', ...holding((x) => tf.variable(tf.tensor([x]))) },
  { name: 'a 0-d tensor', ...holding(tf.scalar, () => tf.tensor([731.25])) },
  { name: 'a complex tensor', ...holding((x) => tf.complex([1, 2], [x, 4])) },
  {
    name: 'a tensor of booleans',
    make: () => tf.tensor([true, false]),
    unequal: [() => tf.tensor([false, false]), () => tf.tensor([1, 0])],
    shows: 'true',
  },
  {
    name: 'a tensor of strings',
    make: () => tf.tensor(['walrus']),
    unequal: [() => tf.tensor(['-'.repeat(60)])],
    shows: 'walrus',
  },
  {
    name: 'an onnxruntime tensor',
    ...holding(
      (x) => new Tensor('float32', [x, 2], [1, 2]),
      () => new Tensor('float32', [731.25, 2], [2, 1]),
    ),
    alike: [() => new Tensor('float64', [731.25, 2], [1, 2])],
  },
  {
    name: 'an ndarray',
    ...holding(
      (x) => ndarray(Float64Array.of(1, x, 3, 4), [2, 2]),
      () => ndarray(Float64Array.of(1, 731.25, 3, 4), [2, 2]).transpose(1, 0),
    ),
    equal: [
      () => ndarray(Float64Array.of(1, 3, 731.25, 4), [2, 2]).transpose(1, 0),
      () => ndarray(Float64Array.of(9, 9, 1, 731.25, 3, 4, 9), [2, 2], [2, 1], 2),
      () => ndarray(Float64Array.of(4, 3, 731.25, 1), [2, 2]).step(-1, -1),
    ],
    alike: [() => ndarray([1, 731.25, 3, 4], [2, 2])],
  },
  {
    name: 'an ml-matrix',
    ...holding((x) => new Matrix(grid(x))),
    alike: [() => new MatrixTransposeView(new Matrix(grid(731.25)).transpose())],
  },
  { name: 'a symmetric ml-matrix', ...holding((x) => new SymmetricMatrix([[x]])) },
  {
    name: 'a mathjs matrix',
    ...holding((x) => math.matrix(grid(x))),
    alike: [() => math.sparse(grid(731.25)), () => math.matrix(grid(731.25), 'dense', 'number')],
  },
  {
    name: 'a mathjs matrix of objects',
    ...holding((x) =>
      math.matrix([
        [math.complex(1, x), math.bignumber(2), math.fraction(1, 3), math.unit('5 cm')],
      ]),
    ),
  },
  {
    name: 'a sparse mathjs matrix',
    ...holding(
      (x) => math.zeros(2, 2, 'sparse').set([0, 0], x),
      () => math.zeros(2, 2, 'sparse').set([1, 0], 731.25),
      () => math.zeros(3, 2, 'sparse').set([0, 0], 731.25),
    ),
  },
  {
    name: 'a large sparse mathjs matrix',
    ...holding(
      (x) => math.zeros(2000, 2000, 'sparse').set([7, 9], x),
      () => math.zeros(2000, 2000, 'sparse').set([8, 9], 731.25),
      () => math.zeros(2001, 2000, 'sparse').set([7, 9], 731.25),
    ),
  },
];

class Money extends Decimal {
  constructor(amount, currency) {
    super(amount);
    this.currency = currency;
  }
}

const NUMBERS: RealValue[] = [
  { name: 'a complex.js number', ...holding((x) => new Complex(1, x)) },
  { name: 'a mathjs complex number', ...holding((x) => math.complex(x, -1)) },
  {
    name: 'a fraction',
    ...holding((x) => new Fraction(x * 4, 28)),
    near: () => new Fraction(2925_000_000 + 1_000_003, 28_000_001),
    shows: '2925/28',
  },
  {
    name: 'a mathjs unit',
    ...holding(
      (x) => math.unit(x, 'm'),
      () => math.unit(731.25, 'm^2'),
      () => math.unit(731.25, 's'),
    ),
  },
  {
    name: 'a subclass of Decimal',
    ...holding(
      (x) => new Money(x, 'USD'),
      () => new Money(731.25, '€'.repeat(60)),
    ),
  },
  {
    name: 'a Decimal128',
    ...holding(
      (x) => Decimal128.fromString(`${x}`),
      () => Decimal128.fromString('7312.5'),
    ),
    alike: [() => Decimal128.fromString('731.250')],
  },
  {
    name: 'a Long',
    make: () => Long.fromString('9007199254740993'),
    near: () => Long.fromString('9007199254740992'),
    alike: [() => Long.fromString('9007199254740993', true)],
    unequal: [() => Long.fromString('9007199254740993').add(2 ** 32)],
    shows: '9007199254740993',
  },
  {
    name: 'an ObjectId',
    make: () => new ObjectId(`${ID}1`),
    unequal: [() => new ObjectId(`${ID}2`)],
    shows: `${ID}1`,
  },
  {
    name: 'a UUID',
    make: () => new UUID('123e4567-e89b-42d3-a456-426614174000'),
    unequal: [() => new UUID('123e4567-e89b-42d3-a456-426614174001')],
    shows: '123e4567-e89b-42d3-a456-426614174000',
  },
  {
    name: 'a bson Timestamp',
    make: () => new Timestamp({ t: 1700000000, i: 1 }),
    unequal: [() => new Timestamp({ t: 1700000000, i: 2 })],
    shows: '1700000000:1',
  },
  {
    name: 'a bson Binary',
    make: () => new Binary(Uint8Array.of(0xca, 0xfe)),
    unequal: [
      () => new Binary(Uint8Array.of(0xca, 0xff)),
      () => new Binary(Uint8Array.of(0xca, 0xfe), 5),
    ],
    shows: 'ca fe',
  },
  {
    name: 'a three Quaternion',
    ...holding((x) => new Quaternion(x, 0, 0, 1)),
    equal: [() => new Mesh().quaternion.set(731.25, 0, 0, 1)],
  },
  {
    name: 'a three Euler',
    ...holding(
      (x) => new Euler(x, 0, 0),
      () => new Euler(731.25, 0, 0, 'XZY'),
    ),
    equal: [() => new Mesh().rotation.set(731.25, 0, 0)],
  },
];

const zoned = (time, zone) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone);

const INSTANTS: RealValue[] = [
  {
    name: 'a Luxon DateTime',
    ...instants((time) => DateTime.fromMillis(time)),
    equal: [() => after(DateTime.fromMillis(NOON), (date) => date.weekNumber)],
    alike: [
      () => DateTime.fromMillis(NOON, { zone: 'Asia/Tokyo' }),
      () => DateTime.fromMillis(NOON, { locale: 'sw' }),
      () => new Date(NOON),
    ],
  },
  {
    name: 'a Day.js date',
    ...instants(dayjs),
    alike: [
      () => dayjs.utc(NOON),
      () => dayjs(NOON).utcOffset(90),
      () => dayjs(NOON).tz('Asia/Tokyo'),
    ],
  },
  {
    name: 'a Moment',
    ...instants((time) => moment.utc(time)),
    equal: [() => moment.utc('06/05/2024 11', 'DD/MM/YYYY HH').add(1, 'hour')],
    alike: [() => moment(NOON), () => moment(NOON).utcOffset(-150)],
  },
  {
    name: 'a Temporal.Instant',
    ...instants((time) => Temporal.Instant.fromEpochMilliseconds(time)),
  },
  {
    name: 'a Temporal.ZonedDateTime',
    ...instants((time) => zoned(time, 'UTC')),
    alike: [() => zoned(NOON, 'Europe/Lisbon')],
  },
];

const Order = mongoose.model(
  'Order',
  new mongoose.Schema({
    total: Number,
    lines: [new mongoose.Schema({ price: Number }, { _id: false })],
    weights: [Number],
    rates: { type: Map, of: Number },
    address: { geo: { lat: Number } },
  }),
);
const Refund = mongoose.model('Refund', Order.schema);
const order = (fields) => new Order({ _id: `${ID}1`, ...fields });

class Cat extends Record({ weight: 0 }) {}
class Dog extends Record({ weight: 0 }) {}

const bar = (width, key = '1', type = 'h1') =>
  createElement('div', null, createElement(type, { key, width }, 'title'));

const FRAMEWORKS: RealValue[] = [
  {
    name: 'a React element',
    ...holding(
      bar,
      () => bar(731.25, '2'),
      () => bar(731.25, '1', 'h2'),
    ),
    equal: [() => ({ ...bar(731.25), _owner: { tag: 0 }, _store: { validated: 1 } })],
  },
  {
    name: 'a MobX map',
    ...holding(
      (x) => observable.map([[1, x]]),
      () => observable.map([[2, 731.25]]),
    ),
    alike: [() => new Map([[1, 731.25]])],
  },
  { name: 'a MobX set', ...holding((x) => observable.set([x])) },
  { name: 'a MobX box', ...holding((x) => observable.box(x)) },
  { name: 'a MobX object', ...holding((x) => observable({ list: [x], map: new Map() })) },
  {
    name: 'a Vue ref',
    ...holding((x) => ref({ x })),
    equal: [() => after(ref(0), (box) => (box.value = { x: 731.25 }))],
  },
  {
    name: 'a computed Vue ref',
    ...holding((x) => computed(() => x)),
    equal: [
      () =>
        after(
          computed(() => 731 + 0.25),
          (box) => box.value,
        ),
    ],
  },
  { name: 'a Vue ref to a property', ...holding((x) => toRef(reactive({ x }), 'x')) },
  { name: 'a reactive Vue object', ...holding((x) => reactive({ map: new Map([[1, [x]]]) })) },
  {
    name: 'a Mongoose document',
    ...holding(
      (total) => order({ total, lines: [{ price: 1 }], rates: { a: 1 } }),
      () => order({ total: 731.25, lines: [{ price: 1 }], rates: { a: 1 }, _id: `${ID}2` }),
    ),
    equal: [() => order({ lines: [{ price: 1 }], rates: { a: 1 } }).set('total', 731.25)],
    alike: [
      () => new Refund({ _id: `${ID}1`, total: 731.25, lines: [{ price: 1 }], rates: { a: 1 } }),
    ],
  },
  {
    name: 'a Mongoose subdocument',
    ...holding((price) => new Order({ lines: [{ price }] }).lines[0]),
    equal: [() => new Order({ lines: [{}, { price: 731.25 }] }).lines[1]],
  },
  {
    name: 'a Mongoose array',
    ...holding((x) => new Order({ weights: [x] }).weights),
    equal: [() => [731.25]],
  },
  { name: 'a Mongoose map', ...holding((a) => new Order({ rates: { a } }).rates) },
  {
    name: 'a nested Mongoose path',
    ...holding((lat) => new Order({ address: { geo: { lat } } }).address),
  },
  {
    name: 'a subclass of an Immutable Record',
    ...holding((weight) => new Cat({ weight })),
    alike: [() => new Dog({ weight: 731.25 })],
  },
  {
    name: "effect's Chunk",
    ...holding(
      (x) => Chunk.append(Chunk.make(1), x),
      () => Chunk.make(731.25, 1),
      () => Chunk.make(1),
      () => Object.assign(Chunk.make(1, 731.25), { extra: 1 }),
    ),
    equal: [() => Chunk.make(1, 731.25), () => Chunk.take(Chunk.make(1, 731.25, 3), 2)],
    alike: [() => [1, 731.25]],
  },
];

const happy = new Window();
const element = (html) =>
  after(happy.document.createElement('div'), (div) => (div.innerHTML = html)).firstChild;
const attribute = (name, value) =>
  after(happy.document.createAttribute(name), (node) => (node.value = value));

const webValues = (host, prefix): RealValue[] => [
  {
    name: `${prefix} Headers`,
    make: () => new host.Headers({ etag: 'walrus', age: '1' }),
    equal: [() => new host.Headers({ Age: '1', ETag: 'walrus' })],
    unequal: [() => new host.Headers({ etag: 'walrus', date: '1' })],
    shows: 'walrus',
  },
  {
    name: `${prefix} Request`,
    make: () => new host.Request('https://example.test/walrus', { headers: { a: '1' } }),
    unequal: [
      () => new host.Request('https://example.test/walrus', { headers: { b: '1' } }),
      () => new host.Request('https://example.test/walrus', { headers: { a: '1' }, method: 'PUT' }),
    ],
    shows: 'walrus',
  },
  {
    name: `${prefix} Response`,
    make: () => new host.Response(null, { status: 203, headers: { a: '1' } }),
    equal: [
      () =>
        after(new host.Response(null, { status: 203, headers: { a: '1' } }), ({ headers }) => [
          ...headers,
        ]),
    ],
    unequal: [
      () => new host.Response(null, { status: 202, headers: { a: '1' } }),
      () => new host.Response(null, { status: 203 }),
    ],
    shows: '203',
  },
  {
    name: `${prefix} CustomEvent`,
    ...holding(
      (x) => new host.CustomEvent('keyup', { detail: { x } }),
      () => new host.CustomEvent('keydown', { detail: { x: 731.25 } }),
      () => new host.CustomEvent('keyup', { detail: { x: 731.25 }, bubbles: true }),
    ),
  },
];

const WEB: RealValue[] = [
  ...webValues(globalThis, "Node's"),
  ...webValues(happy, "happy-dom's"),
  {
    name: 'a happy-dom element',
    make: () => element('<p id="a" lang="b">walrus<input value="1"></p>'),
    equal: [() => element('<p lang="b" id="a">walrus<input value="1"></p>')],
    unequal: [() => element('<p id="a" lang="b">walrus<br></p>'), () => element('<p>walrus</p>')],
    shows: 'walrus',
  },
  {
    name: 'a happy-dom NodeList',
    make: () => element('<p><b>walrus</b></p>').childNodes,
    unequal: [() => element('<p><b>walrus</b><br></p>').childNodes],
    shows: 'walrus',
  },
  {
    name: 'a happy-dom attribute',
    make: () => attribute('id', 'walrus'),
    unequal: [() => attribute('class', 'walrus'), () => attribute('id', '-'.repeat(60))],
    shows: 'walrus',
  },
  {
    name: 'an Intl.NumberFormat',
    make: () => new Intl.NumberFormat('de-CH', { maximumFractionDigits: 2 }),
    unequal: [
      () => new Intl.NumberFormat('de-CH', { maximumFractionDigits: 3 }),
      () => new Intl.NumberFormat('de-AT', { maximumFractionDigits: 2 }),
    ],
    shows: 'de-CH',
  },
  {
    name: 'an Intl.DateTimeFormat',
    make: () => new Intl.DateTimeFormat('en', { timeZone: 'Asia/Tokyo' }),
    unequal: [() => new Intl.DateTimeFormat('en', { timeZone: 'Asia/Seoul' })],
    shows: 'Asia/Tokyo',
  },
  {
    name: 'an Intl.Locale',
    make: () => new Intl.Locale('de-CH'),
    unequal: [() => new Intl.Locale('de-AT')],
    shows: 'de-CH',
  },
];

export const REAL_VALUES: RealValue[] = [
  ...TENSORS,
  ...NUMBERS,
  ...INSTANTS,
  ...FRAMEWORKS,
  ...WEB,
];
