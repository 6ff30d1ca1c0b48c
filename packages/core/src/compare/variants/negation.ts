// The symmetry `'sign'`. The expected value is not copied: under rules that are negated, each of its
// objects has the signs of its own numbers changed when it is read.

import { splitAtNumerals } from '../../text/numerals.ts';
import { ApproxRule } from '../../tolerance/approx-rule.ts';
import { Decimal } from '../../tolerance/decimal.ts';
import type { Shape } from '../../value/shape.ts';
import type { Rules } from '../rules.ts';
import { parsedBeside } from './parsed-text.ts';

/** A primitive with the opposite sign, if the rules take it for a number or find numbers in it. */
export function negated(rules: Rules, value: unknown): unknown {
  // A zero stays as it is, so that a report shows no -0 that the user did not write.
  if (typeof value === 'number' || typeof value === 'bigint') return value === 0 ? value : -value;
  if (typeof value !== 'string') return value;
  if (rules.parsed(value)) return parsedBeside(rules, value, undefined);
  const { leaves, numbersInText } = rules;
  if (numbersInText) {
    const pieces = splitAtNumerals(value).map((piece, at) =>
      at % 2 === 0 ? piece : opposite(piece),
    );
    // A minus may be all that parted two numerals, as in an SVG path.
    const isLost = (at: number): boolean =>
      at > 0 && pieces[at] === '' && /^[\d.]/.test(pieces[at + 1] ?? '');
    return pieces.map((piece, at) => (isLost(at) ? ' ' : piece)).join('');
  }
  const isNumber = leaves instanceof ApproxRule && Decimal.parse(value) !== undefined;
  return isNumber ? opposite(value) : value;
}

function opposite(numeral: string): string {
  return /^[-\u2212]/.test(numeral) ? numeral.slice(1) : `-${numeral.replace(/^\+/, '')}`;
}

/** A shape with the opposite sign in its own value, and in those of its parts that are primitives. */
export function negatedShape(rules: Rules, shape: Shape): Shape {
  const { kind, value, items, keys, tensor } = shape;
  if (kind === 'bytes') return shape;
  const partAt = (index: number): unknown => {
    const partRules = rules.forPart(shape, index);
    return partRules.isNegated ? negated(partRules, shape.part(index)) : shape.part(index);
  };
  const result = shape.copy();
  result.items = Array.from({ length: items.length }, (_, index) => partAt(index));
  result.fields = keys.map((_, index) => partAt(items.length + index));
  if (tensor) result.tensor = { ...tensor, runs: undefined };
  if (kind === 'leaf' || (kind === 'atom' && typeof value !== 'string'))
    result.value = negated(rules, value);
  if (kind === 'complex') result.value = (value as number[]).map((part) => negated(rules, part));
  if (kind === 'decimal' && Decimal.parse(value as string)?.isZero !== true) {
    result.value = opposite(value as string);
    result.spelling &&= opposite(result.spelling);
  }
  return result;
}
