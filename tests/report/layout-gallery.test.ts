// Each rule of a diff's layout, at 80 columns. After a change, run Vitest with -u and read the diff.

import { approx, compareEqual, withinDelta } from '@nearmatch/core';
import { createAction } from '@reduxjs/toolkit';
import Dinero from 'dinero.js';
import { createElement } from 'react';
import { of } from 'rxjs';
import { expect, test } from 'vitest';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const user = (id) => ({ id, name: `User ${id}`, roles: ['reader'] });
const users = (length) => times(length, user);
const lines = (length, word = 'line') => times(length, (at) => `${word} ${at + 1}\n`).join('');
const curve = (scale) =>
  `M0,0${times(12, (at) => `L${at * 10.5},${(Math.sin(at) * scale).toFixed(3)}`).join('')}`;
const noise = (seed) => Buffer.from(times(10_000, (at) => (at * at * seed + seed) % 251));
const log = (status) =>
  times(3, (at) => JSON.stringify({ at, res: { status: at === 1 ? status : 200 } })).join('\n');
const page = (name, items) =>
  `<h1>Welcome back, ${name}! You have ${items} items waiting in your basket.</h1>\n<p>Bye</p>\n`;
const button = (label) => createElement('p', null, createElement('button', { id: 'go' }, label));
const child = (Parent) => new (class Child extends Parent {})();

const GALLERY = {
  'Only what ignoreText leaves is marked': [
    'Dear  Ada,\r\nyour order has\r\nshipped today.\r\n',
    'Dear Ada,\nyour order\nhas arrived today.\n',
    { ignoreText: ['whitespace'] },
  ],
  'Near numbers are not marked': [
    'x,y,tag\n0.30000000000000004,1,a\n2,3.0000001,b\n',
    'x,y,tag\n0.3,1,a\n2,3,c\n',
    { epsilon: 1e-6, numbersInText: true },
  ],
  'The changes in a line are counted and quoted': [page('undefined', 0), page('Ada', 3)],
  'Lines wrap in step': [
    'The committee met on Tuesday and agreed to postpone the vote until the autumn session.',
    'The finance and audit committee met on Friday and agreed to hold the vote until the autumn session.',
  ],
  'Numbers are not broken': [curve(100), curve(90)],
  'The changes in a string inside data': [{ html: page('Bo', 2) }, { html: page('Ada', 3) }],
  'A long string inside data': [
    { out: lines(1000).replace('line 300\n', 'x\n').replace('line 700\n', 'y\n') },
    { out: lines(1000) },
  ],
  JSON: [
    '{"user":{"id":7,"tags":["a"]},"ok":true}',
    '{"ok":true,"user":{"id":8,"tags":["a","b"]}}',
  ],
  'JSON that differs in formatting': [
    { body: '{"a":1,"b":[2]}' },
    { body: '{ "a": 1, "b": [2] }' },
  ],
  'A JSON log': [log(500), log(200)],
  'A record that moved': [{ users: [0, 2, 3, 1].map(user) }, { users: users(4) }, { context: 2 }],
  'The same as records': [
    [0, 2, 3, 1].map((id) => ({ id })),
    times(4, (id) => ({ id })),
    { dataType: 'records' },
  ],
  'One number inserted': [times(100, Number).toSpliced(50, 0, 0.5), times(100, Number)],
  'Each hunk has its path': [
    {
      users: users(50)
        .with(7, user(-7))
        .with(40, { ...user(40), roles: [] }),
    },
    { users: users(50) },
  ],
  'The same in the unified style': [
    { users: users(50).with(40, { ...user(40), name: 'Bo' }) },
    { users: users(50) },
    { style: 'unified' },
  ],
  'One long change leaves room for the others': [
    { debug: times(500, Number), total: 1 },
    { total: 2 },
    { maxRows: 50 },
  ],
  'Bytes that differ throughout': [noise(3), noise(7)],
  'Inside arrayContaining and objectContaining': [
    { rows: [{ id: 4, n: 'b', seen: true }] },
    { rows: expect.arrayContaining([expect.objectContaining({ id: expect.any(Number), n: 'a' })]) },
  ],
  'An element that is missing': [['a', 'b'], expect.arrayContaining(['b', 'c'])],
  'Inside withinDelta and approx': [
    { samples: [1.01, 2.5, 3], tag: { name: 'colr', size: 10 } },
    { samples: withinDelta([1, 2, 3], 0.1), tag: approx({ name: 'colour', size: 10 }, 1) },
  ],
  'An observable': [of(1), of(2)],
  'An action creator': [createAction('login'), createAction('logout')],
  'State that is all in closures': [Dinero({ amount: 100 }), Dinero({ amount: 999 })],
  'Classes of one name': [child(class Cat {}), child(class Dog {})],
  'Values that cannot be read': ['one', 'two'].map((text) => new Blob([text], { type: 'a/b' })),
  'A React element': [button('Send'), button('Save')],
  'Context that looks like a stack frame': [
    'Error: a\n    at run (node:internal/x:1:2)\n',
    'Error: b\n    at run (node:internal/x:1:2)\n',
    { style: 'unified' },
  ],
};

test('the gallery of layouts', async () => {
  const pages = Object.entries(GALLERY).map(([title, [received, expected, options]]) => {
    const verdict = compareEqual(received, expected, { width: 80, ...options });
    expect(verdict.pass, title).toBe(false);
    return `## ${title}\n\n${verdict.report()}\n`;
  });
  await expect(pages.join('\n')).toMatchFileSnapshot('layout-gallery.txt');
});
