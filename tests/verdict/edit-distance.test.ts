import { editDistance } from '@nearmatch/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FEWER_RUNS } from './arbitraries';

function textbook(textA, textB) {
  const [a, b] = [Array.from(textA), Array.from(textB)];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(above[j + 1] + 1, row[j] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}

// Astral characters that share a half, and lone halves, which may join up.
const awkward = fc.constantFrom('a', '\0', '\uffff', '😀', '😁', '🈀', '\ud83d', '\ude00');
const letters = fc.constantFrom('a', 'b', 'c');
const anyCharacter = fc.integer({ min: 0, max: 0x10ffff }).map((x) => String.fromCodePoint(x));
const nearWordSize = fc
  .tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: -1, max: 1 }))
  .map(([words, extra]) => 32 * words + extra);

const text = (unit, lengths) =>
  lengths.chain((length) => fc.string({ unit, minLength: length, maxLength: length }));
const unrelated = (lengths) => (unit) => fc.tuple(text(unit, lengths), text(unit, lengths));
const repetitive = (unit) =>
  fc
    .tuple(fc.string({ unit, minLength: 1, maxLength: 4 }), fc.integer({ min: 40, max: 130 }))
    .map(([motif, times]) => motif.repeat(times));
const withEdits = (texts) => (unit) =>
  fc
    .tuple(texts(unit), fc.array(fc.tuple(fc.nat(), fc.nat(3), text(unit, fc.nat(3)))))
    .map(([original, edits]) => [
      original,
      edits.reduce((result, [where, removed, inserted]) => {
        const at = where % (result.length + 1);
        return result.slice(0, at) + inserted + result.slice(at + removed);
      }, original),
    ]);
const rotated = (unit) =>
  fc
    .tuple(text(unit, nearWordSize), text(unit, fc.nat(100)))
    .map(([body, moved]) => [moved + body, body + moved]);

test.each([
  ['short', unrelated(fc.nat(8))],
  ['unrelated, around multiples of 32', unrelated(nearWordSize)],
  ['of very different lengths', unrelated(fc.oneof(fc.nat(3), fc.nat(300)))],
  ['long, with few edits', withEdits((unit) => text(unit, nearWordSize))],
  ['repetitive, with few edits', withEdits(repetitive)],
  ['both repetitive', (unit) => fc.tuple(repetitive(unit), repetitive(unit))],
  ['with a block moved', rotated],
])('agrees with the textbook table on strings that are %s', (_name, pairs) => {
  fc.assert(
    fc.property(fc.oneof(...[letters, awkward, anyCharacter].map(pairs)), ([a, b]) => {
      const distance = textbook(a, b);
      const limits = [undefined, distance + 1, distance, distance - 1, distance >> 1, 0];
      const valid = limits.filter((max) => max !== -1);
      const wanted = valid.map((max) => (distance > max ? Infinity : distance));
      expect(valid.map((max) => editDistance(a, b, max))).toEqual(wanted);
      expect(editDistance(b, a)).toBe(distance);
    }),
    FEWER_RUNS,
  );
});

test.each([2047, 2048, 2049, 2100])('tells %i different astral characters apart', (count) => {
  const characters = Array.from({ length: count }, (_, index) =>
    String.fromCodePoint(0x20000 + index),
  );
  const swapped = characters.with(0, characters.at(-1)).with(count - 1, characters[0]);
  expect(editDistance(characters.join(''), swapped.join(''))).toBe(2);
  expect(editDistance(characters.join(''), `\ue000${swapped.slice(1, -1).join('')}\ue000`)).toBe(2);
});
