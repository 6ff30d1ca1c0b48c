import { millisecondsBetween } from '../../compare/type-and-value.ts';
import { abs, isObject } from '../../engine/intrinsics.ts';
import { counted } from '../../text/words.ts';
import type { Location } from '../../diff/location.ts';
import type { ReportContext } from '../context.ts';

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

/** To the nanosecond, which is all that an instant has. */
export function inMilliseconds(interval: number): string {
  return `${Number(interval.toFixed(6))} ms`;
}

/** `Got is 1 hour later`, for two dates or durations. A whole number of hours or days points to a zone. */
export function intervalReason(context: ReportContext, location: Location): string | undefined {
  const [a, b] = [location.received, location.expected].map((value) =>
    isObject(value) ? context.shapes.shapeOf(value) : undefined,
  );
  if (!a || a.kind !== b?.kind || (a.kind !== 'date' && a.kind !== 'duration')) return undefined;
  const interval = millisecondsBetween(a, b);
  if (interval === 0 && a.spelling !== b.spelling) return 'the same length of time, in other units';
  if (!interval) return undefined;
  const size = abs(interval);
  const unit = UNITS.find(([, length]) => size % length === 0);
  const span = unit ? counted(size / unit[1], unit[0]) : inMilliseconds(size);
  const [more, less] = a.kind === 'date' ? ['later', 'earlier'] : ['longer', 'shorter'];
  return `${context.renderOptions.labels.received} is ${span} ${interval > 0 ? more : less}`;
}
