import { max } from '../../engine/intrinsics.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import type { Branch, Location, Observer } from '../../diff/location.ts';
import { loneSide } from '../../diff/location.ts';
import type { Key, Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { reasonForAlike } from '../explain/reasons.ts';
import {
  type Block,
  type Lines,
  linesFrom,
  movedBlock,
  NO_LINES,
  withReasonIfAlike,
} from './blocks.ts';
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
  let changedKeys = new Set<Key>();
  const { paths, leaves, fold, partial } = context.comparer.rules;
  const allowsSome = partial || (paths ?? leaves ?? fold) !== undefined;

  const linesOf = (list: unknown[], first: number, length: number, keys?: Set<Key>): Lines =>
    first === UNPAIRED
      ? NO_LINES
      : linesFrom(length, (at) => ({
          depth: 0,
          text: columns.row(list[first + at]),
          changes: keys && columns.spansOf(list[first + at], keys),
        }));
  const rows = (
    changed: boolean,
    i: number,
    j: number,
    length: number,
    keys?: Set<Key>,
  ): Block => ({
    changed,
    received: linesOf(received, i, length, keys),
    expected: linesOf(expected, j, length, keys),
  });
  const addChanged = (record: Location, cause: Location): void => {
    const keys = allowsSome && changedKeys.size > 0 ? changedKeys : undefined;
    const block = rows(true, record.receivedIndex, record.expectedIndex, 1, keys);
    changedKeys = new Set();
    excerpt.add(
      withReasonIfAlike(block, () => classReason(record) ?? reasonForAlike(context, cause)),
    );
  };
  const differ = (location: Location): void => {
    findings.add(location);
    if (allowsSome && location.parent?.depth === 1) changedKeys.add(columnOf(location));
    if (isRecord(location) && !('sameTypeAndValue' in location)) addChanged(location, location);
    else changeInRecord ??= location;
  };

  const move = (location: Location, side: Side): void => {
    if (side === 'received') findings.addMove(location);
    const list = side === 'received' ? received : expected;
    if (!isRecord(location)) changeInRecord ??= location;
    else excerpt.add(movedBlock(location, side, linesOf(list, location[`${side}Index`], 1)));
  };

  const observer: Observer = {
    reading: 'aligned',
    get count() {
      return findings.count;
    },
    enter(branch) {
      if (!branch.sameTypeAndValue) differ(branch);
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
    move: context.renderOptions.isReport ? move : undefined,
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

function columnOf(cell: Location): Key {
  const side = loneSide(cell) ?? 'received';
  const { items, keys } = cell.parent![`${side}Shape`];
  const index = cell[`${side}Index`];
  return index < items.length ? String(index) : keys[index - items.length];
}

function isRecord(location: Location): boolean {
  return location.parent?.depth === 0;
}

function classReason(record: Location | Branch): string | undefined {
  if (!('sameTypeAndValue' in record) || record.sameTypeAndValue) return undefined;
  return `class ${record.receivedShape.name} against ${record.expectedShape.name}`;
}
