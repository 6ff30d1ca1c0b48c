// Ordinary small failures at 80 columns. After a change, run Vitest with -u and read the diff.

import { compareEqual } from '@nearmatch/core';
import { expect, test } from 'vitest';
import { SMALL_FAILURES } from './small-failures';

test('the gallery of small failures', async () => {
  const pages = Object.entries(SMALL_FAILURES).map(([title, [received, expected, options]]) => {
    const { pass, report } = compareEqual(received, expected, { width: 76, ...options });
    expect(pass, title).toBe(false);
    return `## ${title}\n\n${report()}\n`;
  });
  await expect(pages.join('\n')).toMatchFileSnapshot('small-gallery.txt');
});
