import { abs } from '../../engine/intrinsics.ts';
import { magnitude } from '../../text/words.ts';
import { Complex } from '../../tolerance/complex.ts';
import type { Location } from '../../diff/location.ts';
import type { Proposal } from './cause.ts';
import type { Failure, Undoing } from './search/failure.ts';
import { complexityOf, FEWEST_FITTED, finite, spellings, sum } from './search/fit.ts';

export function offset(failure: Failure): Proposal[] {
  const { labels, leaves } = failure;
  const sample = finite(failure.numbers);
  const best = sum(sample, ({ received, expected }) => received - expected) / sample.length;
  const by = spellings(sample, best, (each) => (expected) => expected + each).find((each) =>
    failure.mendsSample(subtracting(each)),
  );
  // An undoing is put to both components, but a real offset moves only one.
  const isComplex = ({ comparer, received, expected }: Location): boolean =>
    comparer.operands(received, expected).some((operand) => operand instanceof Complex);
  if (by === undefined || leaves.some(isComplex)) return [];
  return [
    {
      statement: `${labels.received} is ${labels.expected} ${by < 0 ? '-' : '+'} ${magnitude(abs(by))}`,
      complexity: complexityOf(sample, by, (expected) => expected + by),
      confirm: () => failure.everyNumber(subtracting(by), FEWEST_FITTED),
    },
  ];
}

/** Subtracting need not give back the very number that was added to. */
function subtracting(by: number): Undoing {
  return (a, b, match) => match(a - by, b) || a === b + by;
}
