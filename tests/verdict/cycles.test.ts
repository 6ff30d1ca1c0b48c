import { compareWithinDelta } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FEWER_RUNS, pairUp } from './arbitraries';
import { equal, passed, testDistinct } from './tables';

function ring(...labels) {
  const nodes = labels.map((label) => ({ label, next: null }));
  nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]));
  return nodes[0];
}

function holdingItself(value, insert) {
  insert(value);
  return value;
}

testDistinct([
  ['rings', () => ring(1), () => ring(1, 2), () => ring(2, 1), () => ring(...Array(40).fill(1), 2)],
  [
    'containers that hold themselves',
    () => holdingItself([], (list) => list.push(list)),
    () => holdingItself(new Set(), (set) => set.add(set)),
    () => holdingItself(new Map(), (map) => map.set(map, 1)),
    () => holdingItself(new Map(), (map) => map.set(map, map)),
    () => holdingItself(new Error('a'), (error) => (error.cause = error)),
    () => [[[]]],
  ],
]);

test('cycles are equal when they unroll alike', () => {
  expect(equal(ring(1, 2), ring(1, 2, 1, 2))).toBe(true);
  expect(equal(ring(1, 2), ring(1, 2, 1))).toBe(false);
});

test('a shared part is not compared once for each path to it', () => {
  const doubled = (leaf) => Array.from({ length: 200 }).reduce((part) => [part, part], leaf);
  expect(compareWithinDelta(doubled(1), doubled(1.1), 0.5).pass).toBe(true);
  expect(compareWithinDelta(doubled(1), doubled(2), 0.5).pass).toBe(false);
});

/** The greatest relation between nodes under which related nodes have related links. */
function areBisimilar(a, b, isNear) {
  const related = a.map((x) => b.map((y) => x.isSet === y.isSet && isNear(x.label, y.label)));
  const fits = (i, j) => related[i][j];
  const agree = (x, y) =>
    x.isSet
      ? pairUp(x.links, y.links, fits)
      : x.links.length === y.links.length && x.links.every((link, at) => fits(link, y.links[at]));
  for (let before = ''; before !== related.join(); ) {
    before = related.join();
    a.forEach((x, i) => b.forEach((y, j) => (related[i][j] &&= agree(x, y))));
  }
  return related[0][0];
}

function build(graph) {
  const nodes = graph.map(() => ({}));
  graph.forEach(({ label, links, isSet }, index) => {
    const linked = links.map((link) => nodes[link]);
    // The label comes last, so that a difference is found only after the cycle was assumed equal.
    Object.assign(nodes[index], { links: isSet ? new Set(linked) : linked, label });
  });
  return nodes[0];
}

test('graphs agree with a naive bisimulation', () => {
  const SIZE = 4;
  const node = fc.record({
    label: fc.constantFrom(0, 0, 0, 1, 2),
    isSet: fc.boolean(),
    links: fc.uniqueArray(fc.nat(SIZE - 1), { maxLength: 3 }),
  });
  const graphs = fc.array(node, { minLength: SIZE, maxLength: SIZE });
  const choices = fc.array(fc.nat(1), { minLength: 2 * SIZE * SIZE, maxLength: 2 * SIZE * SIZE });
  fc.assert(
    fc.property(graphs, choices, fc.nat(2 * SIZE - 1), fc.nat(2), (a, copies, where, label) => {
      // Two copies of each node, with links into either copy, and then one label changed.
      const b = [...a, ...a].map((each, index) => ({
        ...each,
        label: index === where ? label : each.label,
        links: each.links.map((link) => link + SIZE * copies[index * SIZE + link]).toReversed(),
      }));
      for (const each of b) if (!each.isSet) each.links.reverse();
      expect(equal(build(a), build(b))).toBe(areBisimilar(a, b, (x, y) => x === y));
      expect(passed(compareWithinDelta(build(a), build(b), 1.5))).toBe(
        areBisimilar(a, b, (x, y) => Math.abs(x - y) < 1.5),
      );
    }),
    FEWER_RUNS,
  );
});

test('a grid whose links are Sets is read a bounded number of times for each node', () => {
  const SIDE = 15;
  let reads = 0;
  function grid(wrong) {
    const nodes = Array.from({ length: SIDE * SIDE }, (_, index) => ({
      links: new Set(),
      get x() {
        reads++;
        return index === wrong ? -1 : index;
      },
    }));
    nodes.forEach((node, index) => {
      for (const next of [(index + 1) % SIDE > 0 && nodes[index + 1], nodes[index + SIDE]]) {
        if (!next) continue;
        node.links.add(next);
        next.links.add(node);
      }
    });
    return nodes;
  }
  expect(compareWithinDelta(grid(112), grid()).pass).toBe(false);
  expect(reads / SIDE ** 2).toBeLessThan(1000);
});
