import { compareEqual } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { after, load, majors, oneOf, smallList, testAgreement } from './agreement';

const entries = smallList(fc.tuple(oneOf('a', 'b'), fc.nat(1)), 3);
const sorted = (items) => [...items].map(String).toSorted();

testAgreement('collections', majors('immutable'), {
  content: entries,
  ways: ({ List, Map, OrderedMap, Set }) => [
    (pairs) => Map(pairs),
    (pairs) => after(Map(pairs).set('z', 1).delete('z'), (map) => map.hashCode()),
    (pairs) => OrderedMap([['z', 1], ...pairs]).delete('z'),
    (pairs) => List(pairs.flat()),
    (pairs) => List([9, ...pairs.flat(), 9]).slice(1, -1),
    (pairs) => Set(pairs.flat()),
  ],
  shows: (value, { isKeyed, isOrdered }) => [
    isKeyed(value),
    isOrdered(value),
    isOrdered(value) ? [...value] : sorted(value),
  ],
  equals: (a, b) => a.equals(b),
});

testAgreement('records', majors('immutable'), {
  content: entries,
  ways: ({ Record }) => {
    const Pair = Record({ a: 0, b: 0 });
    return [(pairs) => Pair(pairs), (pairs) => Pair({ a: 5 }).remove('a').merge(pairs)];
  },
  shows: (record) => record.toObject(),
  equals: (a, b) => a.equals(b),
});

testAgreement(
  'chunks',
  majors('effect').map((name) => `${name}/Chunk`),
  {
    content: smallList(fc.nat(1)),
    ways: (Chunk) => {
      const rope = (items) =>
        items.reduce((chunk, item) => Chunk.append(chunk, item), Chunk.empty());
      const middle = (chunk) => Chunk.take(Chunk.drop(chunk, 2), chunk.length - 3);
      return [
        (items) => Chunk.fromIterable(items),
        rope,
        (items) => middle(rope([8, 8, ...items, 9])),
        (items) => middle(Chunk.fromIterable([8, 8, ...items, 9])),
        (items) => after(rope(items), (chunk) => chunk[Symbol.for('effect/Hash')]?.()),
      ];
    },
    shows: (chunk) => [...chunk],
  },
);

testAgreement('observables', majors('mobx'), {
  content: entries,
  ways: ({ autorun, configure, observable }) => {
    configure({ isolateGlobalState: true });
    return [
      (pairs) => observable.map(pairs),
      (pairs) => after(observable.map(pairs), (map) => autorun(() => map.has('z'))),
      (pairs) => observable.set(pairs.flat()),
      (pairs) => observable.box(pairs.join()),
    ];
  },
  shows: (value) =>
    Symbol.iterator in value ? [value[Symbol.toStringTag], sorted(value)] : value.get(),
});

testAgreement('drafts', ['immer'], {
  content: entries,
  ways: ({ createDraft, enableMapSet }) => {
    enableMapSet();
    return [
      (pairs) => new Map(pairs),
      (pairs) => createDraft(new Map(pairs)),
      (pairs) => after(createDraft(new Map([['z', 1], ...pairs])), (map) => map.delete('z')),
      (pairs) => new Set(pairs.flat()),
      (pairs) => after(createDraft(new Set(['z', ...pairs.flat()])), (set) => set.delete('z')),
    ];
  },
  shows: (value) => [value instanceof Map, sorted(value)],
});

testAgreement('refs', majors('vue'), {
  content: fc.nat(2),
  ways: ({ ref }) => [(n) => ref({ n }), (n) => after(ref({ n: 9 }), (box) => (box.value.n = n))],
  shows: (box) => box.value.n,
});

testAgreement('computed refs', ['vue'], {
  content: fc.nat(2),
  ways: ({ computed, ref }) => {
    const changedAfterReading = (source, next) =>
      after(
        computed(() => source.value),
        (box) => {
          expect(box.value).toBe(source.value);
          source.value = next;
        },
      );
    return [
      (n) => computed(() => n),
      (n) => changedAfterReading(ref(9), n),
      // Vue does not see this change, so the ref keeps its old value.
      (n) => changedAfterReading({ value: n }, n + 1),
    ];
  },
  shows: (box) => box.value,
});

testAgreement('elements', majors('react'), {
  content: fc.tuple(oneOf('a', 'b'), oneOf(null, 'k'), oneOf('x', 'y')),
  ways: ({ cloneElement, createElement }) => [
    ([type, key, text]) => createElement(type, key && { key }, text),
    ([type, key, text]) => cloneElement(createElement(type, key && { key }, 'z'), null, text),
  ],
  shows: ({ type, key, props }) => [type, key, props.children],
});

testAgreement('documents', majors('mongoose'), {
  content: fc.record({
    total: fc.nat(1),
    tags: smallList(oneOf('a'), 1),
    rates: entries.map(Object.fromEntries),
  }),
  ways: ({ model, Schema }) => {
    const fields = { total: Number, tags: [String], rates: { type: Map, of: Number } };
    const Order = model('Order', new Schema(fields, { _id: false }));
    return [
      (data) => new Order(data),
      (data) => Order.hydrate(data),
      (data) => new Order({ total: 9 }).set(data),
    ];
  },
  shows: (order) => order.toObject(),
});

const XLINK = 'http://www.w3.org/1999/xlink';
const documentOf = ({ JSDOM, Window }) => (JSDOM ? new JSDOM().window : new Window()).document;

testAgreement('nodes', ['jsdom', 'jsdom-29', ...majors('happy-dom')], {
  content: fc.tuple(
    smallList(
      fc.tuple(
        oneOf([null, 'id'], [null, 'viewBox'], [XLINK, 'id'], [XLINK, 'xlink:href']),
        oneOf('', 'a'),
      ),
      2,
    ),
    smallList(oneOf('', 'a'), 2),
  ),
  ways: (library) => {
    const document = documentOf(library);
    const make = ([attributes, texts]) => {
      const element = document.createElement('p');
      for (const [[space, name], value] of attributes) element.setAttributeNS(space, name, value);
      for (const text of texts) element.append(document.createTextNode(text));
      return element;
    };
    return [make, (parts) => document.createElement('div').appendChild(make(parts))];
  },
  shows: ({ attributes, childNodes }) => [
    sorted(Array.from(attributes, ({ namespaceURI, name, value }) => [namespaceURI, name, value])),
    Array.from(childNodes, ({ data }) => data),
  ],
});

test("happy-dom's style, which claims every symbol, is taken for no collection", () => {
  const { style } = documentOf(load('happy-dom')).createElement('p');
  style.width = '30%';
  expect(compareEqual(style, { width: '30%' }, { partial: true }).pass).toBe(true);
  expect(compareEqual(style, { width: '40%' }, { partial: true }).pass).toBe(false);
});

test('a proxy that claims every property misleads no reader, then or later', () => {
  class Box {
    constructor(value) {
      this.held = value;
    }
    get value() {
      return this.held;
    }
  }
  const claiming = (box) =>
    new Proxy(box, { has: () => true, get: (target, key) => (key in target ? target[key] : true) });
  for (const make of [(n) => claiming(new Box(n)), (n) => new Box(n)]) {
    expect(compareEqual(make(1), make(1)).pass).toBe(true);
    expect(compareEqual(make(1), make(2)).report()).toContain('held');
  }
});

test('a stale computed ref is what it holds', () => {
  let source = 1;
  const stale = after(
    load('vue').computed(() => source),
    (box) => (source = box.value + 1),
  );
  expect(compareEqual(stale, { value: 2 }, { partial: true }).pass).toBe(false);
  expect(compareEqual(stale, { value: 1 }, { partial: true }).pass).toBe(true);
});
