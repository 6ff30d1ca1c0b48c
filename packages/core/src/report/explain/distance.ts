import { millisecondsBetween } from '../../compare/type-and-value.ts';
import type { Rules } from '../../compare/rules.ts';
import { dateShapeOf } from '../../compare/variants/parsed-text.ts';
import { abs, isFiniteNumber, isNotANumber, isObject } from '../../engine/intrinsics.ts';
import { plainNumeral } from '../../text/numerals.ts';
import { magnitude } from '../../text/words.ts';
import { ApproxRule } from '../../tolerance/approx-rule.ts';
import { type Complex, complexPair } from '../../tolerance/complex.ts';
import { DeltaRule } from '../../tolerance/delta-rule.ts';
import { isNumeric, parseNumeric } from '../../tolerance/numeric.ts';
import type { Location } from '../../diff/location.ts';
import type { NumeralPair } from '../../diff/text/numeral-pairs.ts';
import { hasMonths } from '../../value/readers/durations.ts';
import type { Shape } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { explainApprox, explainComplexApprox } from './approx.ts';
import { boundWords, explainComplexDelta, explainDelta } from './delta.ts';
import { type Explanation, explainNonFinite, inMilliseconds, tidyLimit } from './explanation.ts';

const CALENDAR_DURATION: Explanation = {
  difference: 'no fixed length',
  allowed: 'none',
  notes: ['A duration with months or years must match exactly.'],
};

/** How far apart two values are and how far they might be; nothing if no tolerance applies. */
export function explain(context: ReportContext, location: Location): Explanation | undefined {
  const { comparer, received, expected } = location;
  const { rules } = comparer;
  if (!rules.leaves || rules.isIgnored) return undefined;
  if (comparer.askTesters(received, expected) !== undefined) return undefined;

  const [a, b] = shapesAt(context, location);
  if (a && a.kind === b?.kind && (a.kind === 'date' || a.kind === 'duration')) {
    if ((hasMonths(a) || hasMonths(b)) && a.spelling !== b.spelling) return CALENDAR_DURATION;
    return explainInterval(
      rules.leaves as DeltaRule | ApproxRule,
      abs(millisecondsBetween(a, b)),
      a.kind,
    );
  }
  if (!rules.ignoresTypes && typeof received !== typeof expected) return undefined;
  const [x, y] = comparer.operands(received, expected);
  if (typeof x !== 'string' || typeof y !== 'string') return explainOperands(rules, x, y);
  const { numbersInText, fold = String } = rules;
  return numbersInText ? undefined : explainOperands(rules, fold(x), fold(y));
}

/** The shape of each side that is an object, or a timestamp that stands for one. */
export function shapesAt(context: ReportContext, location: Location): (Shape | undefined)[] {
  return [location.received, location.expected].map((value) =>
    isObject(value) ? context.shapes.shapeOf(value) : dateShapeOf(location.comparer.rules, value),
  );
}

export function explainNumerals(rules: Rules, { received, expected }: NumeralPair): Explanation {
  const texts = [received, expected].map(plainNumeral);
  const { leaves } = rules;
  if (leaves instanceof ApproxRule) return explainOperands(rules, texts[0], texts[1])!;
  const [a, b] = texts.map(parseNumeric);
  // ULPs are counted between doubles, where the numerals are those.
  const areDoubles = texts.every((text) => String(+text) === String(parseNumeric(text)));
  return (leaves as DeltaRule).ulps !== undefined && areDoubles
    ? explainDelta(leaves as DeltaRule, +texts[0], +texts[1], 'float64')
    : explainDelta(leaves as DeltaRule, a, b, 'float64');
}

function explainOperands(
  rules: Rules,
  received: unknown,
  expected: unknown,
): Explanation | undefined {
  const { leaves, precision } = rules;
  const complex = complexPair(received, expected);
  if (complex) return explainComplex(rules, ...complex);
  if (leaves instanceof ApproxRule) {
    const reading = leaves.read(received, expected);
    if (reading === undefined) return undefined;
    const { received: a, expected: b } = reading;
    return isNumeric(a) && isNumeric(b) && leaves.epsilonRefuses(a, b, precision)
      ? explainDelta(leaves.epsilon!, a, b, precision)
      : explainApprox(leaves, reading);
  }
  if (!isNumeric(received) || !isNumeric(expected)) return undefined;
  return explainDelta(leaves as DeltaRule, received, expected, precision);
}

function explainComplex({ leaves, precision }: Rules, a: Complex, b: Complex): Explanation {
  const broken = (['re', 'im'] as const).find(
    (part) => !isFiniteNumber(a[part] - b[part]) && !leaves!.matches(a[part], b[part], 'float64'),
  );
  if (broken) return explainNonFinite(a[broken], b[broken], leaves!.nanEqual);
  if (!(leaves instanceof ApproxRule))
    return explainComplexDelta(leaves as DeltaRule, a, b, precision);
  return leaves.epsilonRefuses(a, b, precision)
    ? explainComplexDelta(leaves.epsilon!, a, b, precision)
    : explainComplexApprox(leaves, a, b);
}

function explainInterval(
  leaves: DeltaRule | ApproxRule,
  milliseconds: number,
  kind: 'date' | 'duration',
): Explanation | undefined {
  if (isNotANumber(milliseconds)) return undefined;
  const difference = inMilliseconds(milliseconds);
  const exact = (why: string): Explanation => ({ difference, allowed: 'none', notes: [why] });
  if (leaves instanceof DeltaRule) {
    return leaves.absolute
      ? {
          difference,
          allowed: `${boundWords(leaves)} ${magnitude(tidyLimit(leaves.absolute, milliseconds))} ms`,
          notes: [],
        }
      : exact(
          `${kind === 'date' ? 'Dates' : 'Durations'} compare by the absolute rule only, in milliseconds.`,
        );
  }
  const { tolerance, epsilon } = leaves;
  if (epsilon?.matchesInterval(milliseconds) === false)
    return explainInterval(epsilon, milliseconds, kind);
  return typeof tolerance === 'string'
    ? exact(`A percentage never applies to ${kind}s: give milliseconds.`)
    : { difference, allowed: `at most ${tolerance} ms`, notes: [] };
}
