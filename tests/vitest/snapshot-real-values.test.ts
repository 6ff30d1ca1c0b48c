import { arc, curveCatmullRom, line } from 'd3-shape';
import { JSDOM } from 'jsdom';
import { createElement } from 'react';
import * as THREE from 'three';
import { tolerant } from '#adapter';
import { compare, snapshotOf } from '../behaviour/scratch-snapshots.ts';

const DRIFT = 1 + 4 * Number.EPSILON;
const EPSILON = { relative: 1e-12, absolute: 1e-12 };
const IN_TEXT = { numbersInText: true };

/** The noise is real: without a tolerance, the snapshot fails. */
function expectOnlyNoise(before, after, options) {
  expect(compare(before, after).failure).toBeDefined();
  const wrapped = tolerant(after, EPSILON, options);
  expect(compare(before, wrapped).failure).toBeUndefined();
  expect(compare(before, wrapped, { update: true }).snapshot).toBe(snapshotOf(before));
}

describe('a three.js scene', () => {
  function sceneJson(angle, height = 2) {
    const geometry = new THREE.BufferGeometry().copy(new THREE.SphereGeometry(1, 8, 6));
    const mesh = new THREE.Mesh(geometry, new THREE.MeshStandardMaterial({ roughness: 0.3 }));
    mesh.rotation.set(angle, angle / 3, 0);
    mesh.position.y = height;
    const scene = new THREE.Scene().add(mesh);
    scene.updateMatrixWorld();
    for (const [index, part] of [scene, mesh, geometry, mesh.material].entries()) {
      part.uuid = `part ${index}`;
    }
    return scene.toJSON();
  }

  test('passes with noise', () => expectOnlyNoise(sceneJson(0.7), sceneJson(0.7 * DRIFT)));

  test('fails where a mesh moved, and editors see that line alone', () => {
    const moved = tolerant(sceneJson(0.7 * DRIFT, 2.5), EPSILON);
    const { failure, actual, expected } = compare(sceneJson(0.7), moved);
    expect(failure).toMatch(/^1 of \d+ numbers is off\.$/m);
    expect(failure).toMatch(/\|\.object\.children\[0\]\.matrix\[13\] +\|2\.5 +\|2 +\|0\.5 /);
    const lines = expected.split('\n');
    expect(actual.split('\n').filter((text, index) => text !== lines[index])).toEqual([
      '          2.5,',
    ]);
  });
});

describe('an SVG chart', () => {
  function chart(scale, { radius = 40, fill = '#1e90ff' } = {}) {
    const points = [0, 1, 2, 3].map((x) => [x * 33.3 * scale, 50 + 40 * Math.sin(x * scale)]);
    const curve = line().curve(curveCatmullRom).digits(null)(points);
    const slice = arc().digits(null)({
      innerRadius: 0,
      outerRadius: 40,
      startAngle: 0,
      endAngle: scale,
    });
    return `<svg viewBox="0 0 100 100">
<g transform="rotate(${45 * scale})"><path d="${curve}"/><path d="${slice}" fill="${fill}"/></g>
<circle r="5"/><circle data-row-1="" r="${radius * scale}"/><text>mean ${0.3 * scale}</text>
</svg>`;
  }
  const nodes = (markup) => JSDOM.fragment(markup).firstChild;

  test('as a string, it passes with noise', () => expectOnlyNoise(chart(1), chart(DRIFT)));

  test('as DOM nodes, it passes with noise', () =>
    expectOnlyNoise(nodes(chart(1)), nodes(chart(DRIFT)), IN_TEXT));

  test('a number that moved has its line and column, or its element and attribute', () => {
    const [before, after] = [chart(1), chart(DRIFT, { radius: 41 })];
    expect(compare(before, tolerant(after, EPSILON)).failure).toContain('|line 3, column 41');
    expect(compare(nodes(before), tolerant(nodes(after), EPSILON, IN_TEXT)).failure).toContain(
      '/svg/circle[2]/@r, line 1, column 1',
    );
  });

  test('noise in an attribute calls for numbersInText', () => {
    const { failure } = compare(nodes(chart(1)), tolerant(nodes(chart(DRIFT)), EPSILON));
    expect(failure).toContain('It would pass with { numbersInText: true }.');
  });

  test('colours and names are exact', () => {
    const before = nodes(chart(1));
    for (const after of [chart(1, { fill: '#1e91ff' }), chart(1).replace('row-1', 'row-2')]) {
      expect(compare(before, tolerant(nodes(after), 1e300, IN_TEXT)).failure).toBeDefined();
    }
  });

  test('when a colour changed too, the diff has no noise', () => {
    const after = tolerant(nodes(chart(DRIFT, { fill: 'red' })), EPSILON, IN_TEXT);
    const { actual, expected } = compare(nodes(chart(1)), after);
    expect(actual).toBe(expected.replace('#1e90ff', 'red'));
  });
});

test("a React element's numeric props are values", () => {
  const dot = (r) => createElement('g', null, createElement('circle', { r, style: { top: r } }));
  expectOnlyNoise(dot(0.3), dot(0.1 + 0.2));
  const { failure } = compare(dot(1), tolerant(dot(2)));
  expect(failure).toContain('|/g/circle/@r ');
  expect(failure).toContain('|/g/circle/@style.top ');
});
