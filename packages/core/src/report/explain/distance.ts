import type { Spot } from '../../tour/location.ts';
import { isObject } from '../../engine/intrinsics.ts';
import { magnitude } from '../../text/words.ts';
import { ApproxRule } from '../../tolerance/approx-rule.ts';
import { DeltaRule } from '../../tolerance/delta-rule.ts';
import { isNumeric } from '../../tolerance/numeric.ts';
import { explainApprox } from './approx.ts';
import { explainDelta } from './delta.ts';
import type { Explanation } from './explanation.ts';
import type { Scene } from '../context.ts';

/** How far apart two values are and how far they might be; nothing if no tolerance applies. */
export function explain(scene: Scene, spot: Spot): Explanation | undefined {
  const comparer = spot.parent
    ? scene.comparer.forItemsOf(spot.parent.receivedShape)
    : scene.comparer;
  const { leaves, loose } = comparer.rules;
  if (!loose && typeof spot.received !== typeof spot.expected) return undefined;
  if (comparer.askTesters(spot.received, spot.expected) !== undefined) return undefined;

  const [received, expected] = [comparer.operand(spot.received), comparer.operand(spot.expected)];
  const milliseconds = Math.abs(timeOf(scene, spot.received) - timeOf(scene, spot.expected));
  if (leaves instanceof DeltaRule) {
    if (isNumeric(received) && isNumeric(expected))
      return explainDelta(leaves, received, expected, spot.float32);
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
      typeof leaves.tolerance === 'number' ? `at most ${leaves.tolerance} ms` : undefined;
    return explainDates(
      milliseconds,
      allowed,
      'A percentage never applies to dates: give milliseconds.',
    );
  }
  return undefined;
}

function timeOf({ shapes }: Scene, value: unknown): number {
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
