import { abs, isObject } from '../../engine/intrinsics.ts';
import { magnitude } from '../../text/words.ts';
import { ApproxRule } from '../../tolerance/approx-rule.ts';
import { DeltaRule } from '../../tolerance/delta-rule.ts';
import { isNumeric } from '../../tolerance/numeric.ts';
import type { Location } from '../../tour/location.ts';
import type { ReportContext } from '../context.ts';
import { explainApprox } from './approx.ts';
import { explainDelta } from './delta.ts';
import type { Explanation } from './explanation.ts';

/** How far apart two values are and how far they might be; nothing if no tolerance applies. */
export function explain(context: ReportContext, location: Location): Explanation | undefined {
  const { comparer } = location;
  const { leaves, loose } = comparer.rules;
  if (!loose && typeof location.received !== typeof location.expected) return undefined;
  if (comparer.askTesters(location.received, location.expected) !== undefined) return undefined;

  const [received, expected] = comparer.operands(location.received, location.expected);
  const milliseconds = abs(timeOf(context, location.received) - timeOf(context, location.expected));
  if (leaves instanceof DeltaRule) {
    if (isNumeric(received) && isNumeric(expected))
      return explainDelta(leaves, received, expected, comparer.rules.float32);
    const allowed = leaves.absolute ? `less than ${magnitude(leaves.absolute)} ms` : undefined;
    return explainDates(
      milliseconds,
      allowed,
      'Dates compare by the absolute rule only, in milliseconds.',
    );
  }
  if (leaves instanceof ApproxRule) {
    const reading = leaves.read(received, expected);
    if (reading) return explainApprox(leaves, reading);
    const allowed =
      typeof leaves.tolerance !== 'string' ? `at most ${leaves.tolerance} ms` : undefined;
    return explainDates(
      milliseconds,
      allowed,
      'A percentage never applies to dates: give milliseconds.',
    );
  }
  return undefined;
}

function timeOf({ shapes }: ReportContext, value: unknown): number {
  const shape = isObject(value) ? shapes.shapeOf(value) : undefined;
  return shape?.kind === 'date' ? (shape.value as number) : NaN;
}

function explainDates(
  milliseconds: number,
  allowed: string | undefined,
  whyExact: string,
): Explanation | undefined {
  if (Number.isNaN(milliseconds)) return undefined;
  return {
    difference: `${milliseconds} ms`,
    allowed: allowed ?? 'none',
    notes: allowed ? [] : [whyExact],
  };
}
