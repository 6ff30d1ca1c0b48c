import { compareApprox, compareWithinDelta, diff } from '@nearmatch/core';
import { expect, test } from 'vitest';
import approxCases from './approx.json';
import deltaCases from './delta.json';
import diffCases from './diff.json';

const AS = { toBeApproxString: 'string', toBeApproxNumber: 'number', toBeApproxInteger: 'integer' };

test.each(deltaCases)(
  'Test::Number::Delta case %#',
  ({ received, expected, epsilon, pass, path }) => {
    const verdict = compareWithinDelta(received, expected, epsilon);
    expect(verdict.pass).toBe(pass);
    if (path) expect(/^\|(\[\S+)/m.exec(verdict.report())[1]).toBe(path);
  },
);

test.each(approxCases)(
  'Test::Approx case %#',
  ({ matcher, received, expected, tolerance, pass }) => {
    expect(compareApprox(received, expected, tolerance, { as: AS[matcher] }).pass).toBe(pass);
  },
);

test.each(diffCases)(
  '$style diff case %#',
  ({ received, expected, style, context, diff: wanted }) => {
    expect(diff(received, expected, { style, context })).toBe(wanted);
  },
);
