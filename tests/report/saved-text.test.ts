import { compareApprox, compareEqual } from '@nearmatch/core';
import { expect, test } from 'vitest';

const clean = 'Café menu\nSoup 5 kg\nTotal 12\n';

const SAVED = [
  ['line endings', clean.replaceAll('\n', '\r\n')],
  ['line endings', clean.replaceAll('\n', '\r')],
  ['a byte-order mark', `\ufeff${clean}`],
  ['trailing whitespace', clean.replaceAll('\n', ' \t\n')],
  ['no-break spaces', clean.replace('5 kg', '5\u00a0kg')],
  ['zero-width characters', clean.replace('Soup', 'So\u200bup')],
  ['Unicode normalisation', clean.normalize('NFD')],
  ['letter case', clean.toUpperCase()],
  ['the final newline', clean.trimEnd()],
  ['blank lines at the end', `${clean}\n\n`],
  ['white space', clean.replace(' ', '\t ')],
  ['terminal colour codes', clean.replace('Soup', '\u001b[1mSoup\u001b[0m')],
];

test.each(SAVED)('a report names %s, and no other cause', (cause, saved) => {
  const only = new RegExp(`differ only in ${cause}( \\(.*\\))?\\.$`, 'm');
  const options = { width: 200 };
  expect(compareEqual(saved, clean, options).report()).toMatch(only);
  expect(compareEqual(clean, saved, options).report()).toMatch(only);
  expect(compareEqual({ text: saved }, { text: clean }, options).report()).toMatch(only);
  expect(compareApprox(saved, clean, 0, options).report()).toMatch(only);
});

test('several causes are named together', () => {
  const saved = `\ufeff${clean.replaceAll('\n', '\r\n')}`;
  expect(compareEqual(saved, clean).report()).toContain(
    'only in a byte-order mark and line endings',
  );
});

test('no cause is named when the words differ too', () => {
  const saved = clean.replaceAll('\n', '\r\n').replace('12', '13');
  expect(compareEqual(saved, clean).report()).not.toContain('differ only');
});
