import { compareEqual } from '@nearmatch/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { passed } from './tables';

const equal = (received, expected, options?) => passed(compareEqual(received, expected, options));

const SCHEMAS = [
  () => z.string(),
  () => z.string().min(1),
  () => z.string().min(2),
  () => z.string().describe('a name'),
  () => z.string().describe('a title'),
  () => z.string().meta({ title: 'a name' }),
  () => z.string().meta({ title: 'a title' }),
  () => z.string().regex(/a/),
  () => z.string().regex(/a/i),
  () => z.string().min(1, 'too short'),
  () => z.string().min(1, 'empty'),
  () => z.string().optional(),
  () => z.string().default('a'),
  () => z.string().default('b'),
  () => z.email(),
  () => z.number().int(),
  () => z.number().refine((n) => n > 1),
  () => z.number().refine((n) => n > 2),
  () => z.number().superRefine((_, context) => context.addIssue('one')),
  () => z.number().superRefine((_, context) => context.addIssue('two')),
  () => z.enum(['a', 'b']),
  () => z.enum(['a', 'c']),
  () => z.object({ a: z.string() }),
  () => z.object({ a: z.number() }),
  () => z.object({ a: z.string() }).strict(),
];

test('two Zod schemas are equal only if they were defined alike', () => {
  const verdicts = SCHEMAS.map((a) => SCHEMAS.map((b) => compareEqual(a(), b()).pass));
  expect(verdicts).toEqual(SCHEMAS.map((a) => SCHEMAS.map((b) => a === b)));
});

test('using a schema does not change what it equals, but replacing a method does', () => {
  const used = z.string().min(1);
  expect([used.parse('a'), used.minLength]).toEqual(['a', 1]);
  expect(equal(used, z.string().min(1))).toBe(true);
  expect(equal(used, { minLength: 2 }, { partial: true })).toBe(false);
  expect(equal(Object.assign(z.string(), { parse: () => 'a' }), z.string())).toBe(false);
});
