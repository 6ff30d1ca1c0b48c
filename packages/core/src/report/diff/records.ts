import { max } from '../../engine/intrinsics.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import type { Branch, Location, Observer } from '../../tour/location.ts';
import type { ReportContext } from '../context.ts';
import { reasonForAlike } from '../explain/reasons.ts';
import { type Block, type Lines, linesFrom, NO_LINES, withReasonIfAlike } from './blocks.ts';
import { Findings } from './findings.ts';
import { RecordColumns } from './record-columns.ts';
import type { Diff } from './summary.ts';

/** A row for each record; nothing if the values are not lists of flat records. */
export function recordsDiff(context: ReportContext): Diff | undefined {
  const columns = RecordColumns.of(context);
  if (columns === undefined) return undefined;
  const [received, expected] = [context.received as unknown[], context.expected as unknown[]];
  const excerpt = context.newExcerpt(max(received.length, expected.length));
  const findings = new Findings();
  let changeInRecord: Location | undefined;

  const linesOf = (list: unknown[], first: number, length: number): Lines =>
    first === UNPAIRED
      ? NO_LINES
      : linesFrom(length, (at) => ({ depth: 0, text: columns.row(list[first + at]) }));
  const rows = (changed: boolean, i: number, j: number, length: number): Block => ({
    changed,
    received: linesOf(received, i, length),
    expected: linesOf(expected, j, length),
  });
  const addChanged = (record: Location, cause: Location): void => {
    const block = rows(true, record.receivedIndex, record.expectedIndex, 1);
    excerpt.add(
      withReasonIfAlike(block, () => classReason(record) ?? reasonForAlike(context, cause)),
    );
  };
  const differ = (location: Location): void => {
    findings.add(location);
    if (isRecord(location) && !('sameHeads' in location)) addChanged(location, location);
    else changeInRecord ??= location;
  };

  const observer: Observer = {
    reading: 'aligned',
    get count() {
      return findings.count;
    },
    enter(branch) {
      if (!branch.sameHeads) differ(branch);
    },
    leave(branch) {
      if (!isRecord(branch)) return;
      addChanged(branch, changeInRecord ?? branch);
      changeInRecord = undefined;
    },
    takeItems: () => false,
    match(location) {
      if (isRecord(location))
        excerpt.add(rows(false, location.receivedIndex, location.expectedIndex, 1));
    },
    matchRun(branch, run) {
      if (branch.depth === 0) excerpt.add(rows(false, run.received, run.expected, run.length));
    },
    differ,
    repeat(location) {
      if (isRecord(location)) addChanged(location, location);
    },
  };
  context.tour(observer);
  return {
    excerpt: excerpt.finish(false, columns.heading),
    differs: findings.count > 0,
    summary: () => findings.summary(context),
  };
}

function isRecord(location: Location): boolean {
  return location.parent?.depth === 0;
}

function classReason(record: Location | Branch): string | undefined {
  if (!('sameHeads' in record) || record.sameHeads) return undefined;
  return `class ${record.receivedShape.name} against ${record.expectedShape.name}`;
}
