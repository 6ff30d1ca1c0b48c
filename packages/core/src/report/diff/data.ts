import type { Placed } from '../../dump/printer.ts';
import { brackets } from '../../dump/syntax.ts';
import { max } from '../../engine/intrinsics.ts';
import { newBudget } from '../../sequence/align.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import type { Run } from '../../sequence/runs.ts';
import type { Line } from '../../text/line.ts';
import { type Branch, type Location, loneSide, type Observer } from '../../tour/location.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { loneKeyReason, printAlike, reasonForAlike } from '../explain/reasons.ts';
import {
  type Block,
  type Lines,
  NO_LINES,
  oneLine,
  takeAcross,
  withComment,
  withReasonIfAlike,
} from './blocks.ts';
import { addHexBlocks } from './bytes.ts';
import type { ExcerptBuilder } from './excerpt.ts';
import { Findings } from './findings.ts';
import { LineDiffs } from './multiline.ts';
import type { Diff } from './summary.ts';

const BRIEF = 24;

export function dataDiff(context: ReportContext): Diff {
  const { printer, received, expected } = context;
  const excerpt = context.newExcerpt(max(printer.count(received), printer.count(expected)));
  const findings = new Findings();
  context.tour(new DataRows(context, excerpt, findings));
  return {
    excerpt: excerpt.finish(false),
    differs: findings.count > 0,
    summary: () => findings.summary(context),
  };
}

/** Turns a tour of two values into the blocks of their dumps. */
class DataRows implements Observer {
  readonly reading = 'aligned';
  private readonly context: ReportContext;
  private readonly excerpt: ExcerptBuilder;
  private readonly findings: Findings;
  private readonly lineDiffs: LineDiffs;

  constructor(context: ReportContext, excerpt: ExcerptBuilder, findings: Findings) {
    this.context = context;
    this.excerpt = excerpt;
    this.findings = findings;
    this.lineDiffs = new LineDiffs(context, excerpt, newBudget());
  }

  get count(): number {
    return this.findings.count;
  }

  enter(branch: Branch): void {
    const { printer } = this.context;
    const block = lineOnEachSide(!branch.sameHeads, (side) =>
      printer.opening(placed(branch, side), branch[`${side}Shape`]),
    );
    if (!block.changed) return this.excerpt.add(block);
    this.findings.add(branch);
    this.addChange(branch, this.withReason(block, branch));
  }

  leave(branch: Branch): void {
    const { printer } = this.context;
    this.excerpt.add(
      lineOnEachSide(false, (side) =>
        printer.closing(placed(branch, side), branch[`${side}Shape`]),
      ),
    );
  }

  takeItems(branch: Branch): boolean {
    const isBinary = branch.receivedShape.isBinary && branch.expectedShape.isBinary;
    if (isBinary) addHexBlocks(this.context, branch, this.excerpt, this.findings);
    return isBinary;
  }

  match(location: Location): void {
    this.excerpt.add(this.wholeValues(location, false));
  }

  /** Elements of the same height share a block. One that a matcher stands for may be taller. */
  matchRun(branch: Branch, run: Run): void {
    const { receivedShape: a, expectedShape: b } = branch;
    const { printer } = this.context;
    let [start, receivedLines, expectedLines] = [0, 0, 0];
    for (let offset = 0; offset < run.length; offset++) {
      receivedLines += printer.count(a.part(run.received + offset), a);
      expectedLines += printer.count(b.part(run.expected + offset), b);
      if (receivedLines === expectedLines && offset < run.length - 1) continue;
      const length = offset + 1 - start;
      this.excerpt.add({
        changed: false,
        received: this.elements(branch, 'received', run.received + start, length, receivedLines),
        expected: this.elements(branch, 'expected', run.expected + start, length, expectedLines),
      });
      [start, receivedLines, expectedLines] = [offset + 1, 0, 0];
    }
  }

  differ(location: Location): void {
    const { context, excerpt } = this;
    this.findings.add(location);
    if (excerpt.isFull) {
      const { printer } = context;
      const { parent, received, expected } = location;
      const lone = loneSide(location);
      excerpt.skip(
        lone === 'expected' ? 0 : printer.count(received, parent?.receivedShape),
        lone === 'received' ? 0 : printer.count(expected, parent?.expectedShape),
      );
    } else if (loneSide(location)) {
      this.addChange(
        location,
        withComment(this.wholeValues(location, true), () => loneKeyReason(location)),
      );
    } else {
      const pair = {
        received: placed(location, 'received'),
        expected: placed(location, 'expected'),
      };
      if (this.lineDiffs.add(pair, location)) return;
      const block = printAlike(context, location)
        ? this.inBrief(location)
        : this.wholeValues(location, true);
      this.addChange(location, this.withReason(block, location));
    }
  }

  repeat(location: Location, first: Branch): void {
    const { context } = this;
    const block = lineOnEachSide(true, (side) =>
      context.printer.single(placed(location, side), brackets(first[`${side}Shape`]).join('...')),
    );
    this.addChange(
      location,
      withComment(block, () => `differs as at ${context.pathOf(first)}`),
    );
  }

  private addChange(location: Location, block: Block): void {
    const holder = location.parent?.parent ? location.parent : location;
    this.excerpt.add({ ...block, place: this.context.placeOf(holder) });
  }

  private withReason(block: Block, location: Location): Block {
    return withReasonIfAlike(block, () => reasonForAlike(this.context, location));
  }

  /** Each side on one line, where more lines would show nothing more. */
  private inBrief(location: Location): Block {
    const { context } = this;
    const briefly = (side: Side): Lines => {
      const at = placed(location, side);
      if (at.index === UNPAIRED) return NO_LINES;
      const line = oneLine(() => context.printer.single(at, context.inline(at.value, BRIEF)));
      return { ...line, standsFor: context.printer.count(at.value, at.holder) };
    };
    return { changed: true, received: briefly('received'), expected: briefly('expected') };
  }

  private wholeValues(location: Location, changed: boolean): Block {
    return {
      changed,
      received: this.wholeValue(location, 'received'),
      expected: this.wholeValue(location, 'expected'),
    };
  }

  private wholeValue(location: Location, side: Side): Lines {
    const at = placed(location, side);
    if (at.index === UNPAIRED) return NO_LINES;
    const { printer } = this.context;
    return {
      count: printer.count(at.value, at.holder),
      take: (skip, limit) => printer.lines(at, skip, limit),
    };
  }

  private elements(
    branch: Branch,
    side: Side,
    first: number,
    length: number,
    count: number,
  ): Lines {
    const { printer } = this.context;
    const holder = branch[`${side}Shape`];
    const countOf = (offset: number): number => printer.count(holder.part(first + offset), holder);
    const linesOf = (offset: number, skip: number, limit: number): Line[] => {
      const index = first + offset;
      return printer.lines(
        { value: holder.part(index), holder, index, depth: branch.depth + 1 },
        skip,
        limit,
      );
    };
    return { count, take: (skip, limit) => takeAcross(length, countOf, linesOf, skip, limit) };
  }
}

function placed(location: Location, side: Side): Placed {
  const { parent } = location;
  const depth = parent ? parent.depth + 1 : 0;
  return side === 'received'
    ? {
        value: location.received,
        holder: parent?.receivedShape,
        index: location.receivedIndex,
        depth,
      }
    : {
        value: location.expected,
        holder: parent?.expectedShape,
        index: location.expectedIndex,
        depth,
      };
}

function lineOnEachSide(changed: boolean, lineOf: (side: Side) => Line): Block {
  return {
    changed,
    received: oneLine(() => lineOf('received')),
    expected: oneLine(() => lineOf('expected')),
  };
}
