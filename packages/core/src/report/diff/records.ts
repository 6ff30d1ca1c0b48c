import type { Branch, Observer, Spot } from '../../tour/location.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import { type Block, type Lines, linesFrom, NO_LINES, withReasonIfAlike } from './blocks.ts';
import type { Diff } from './diff.ts';
import { Findings } from './findings.ts';
import { reasonForAlike } from '../explain/reasons.ts';
import { RecordColumns } from './record-columns.ts';
import type { Scene } from '../context.ts';

/** A row for each record; nothing if the values are not lists of flat records. */
export function recordsDiff(scene: Scene): Diff | undefined {
  const columns = RecordColumns.of(scene);
  if (columns === undefined) return undefined;
  const [received, expected] = [scene.received as unknown[], scene.expected as unknown[]];
  const excerpt = scene.newExcerpt(Math.max(received.length, expected.length));
  const findings = new Findings();
  let changeInRecord: Spot | undefined;

  const linesOf = (list: unknown[], first: number, length: number): Lines =>
    first === UNPAIRED
      ? NO_LINES
      : linesFrom(length, (at) => ({ depth: 0, text: columns.row(list[first + at]) }));
  const rows = (changed: boolean, i: number, j: number, length: number): Block => ({
    changed,
    received: linesOf(received, i, length),
    expected: linesOf(expected, j, length),
  });
  const addChanged = (record: Spot, cause: Spot): void => {
    const block = rows(true, record.receivedIndex, record.expectedIndex, 1);
    excerpt.add(
      withReasonIfAlike(block, () => classReason(record) ?? reasonForAlike(scene, cause)),
    );
  };
  const differ = (spot: Spot): void => {
    findings.add(spot);
    if (isRecord(spot) && !('sameHeads' in spot)) addChanged(spot, spot);
    else changeInRecord ??= spot;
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
    match(spot) {
      if (isRecord(spot)) excerpt.add(rows(false, spot.receivedIndex, spot.expectedIndex, 1));
    },
    matchRun(branch, run) {
      if (branch.depth === 0) excerpt.add(rows(false, run.received, run.expected, run.length));
    },
    differ,
    repeat(spot) {
      if (isRecord(spot)) addChanged(spot, spot);
    },
  };
  scene.tour(observer);
  return {
    excerpt: excerpt.finish(false, columns.heading),
    count: findings.count,
    findings: () => findings.named(scene),
  };
}

function isRecord(spot: Spot): boolean {
  return spot.parent?.depth === 0;
}

function classReason(record: Spot | Branch): string | undefined {
  if (!('sameHeads' in record) || record.sameHeads) return undefined;
  return `class ${record.receivedShape.name} against ${record.expectedShape.name}`;
}
