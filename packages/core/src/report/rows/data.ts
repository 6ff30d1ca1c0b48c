import { brackets } from '../../dump/syntax.ts';
import { max } from '../../engine/intrinsics.ts';
import { newBudget } from '../../sequence/align.ts';
import type { Run } from '../../sequence/runs.ts';
import { type Branch, type Location, loneSide, type Observer } from '../../diff/location.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { CLOSES_OVER } from '../explain/functions.ts';
import { MatcherOpener } from '../explain/open-matcher.ts';
import { loneKeyReason, printAlike, reasonForAlike } from '../explain/reasons.ts';
import {
  type Block,
  lineOnEachSide,
  movedBlock,
  withComment,
  withReasonIfAlike,
} from './blocks.ts';
import { addHexBlocks, ROWS_AROUND_HUNK } from './bytes.ts';
import { roomForBytes } from './decimal-bytes.ts';
import type { ExcerptBuilder } from './excerpt.ts';
import { Findings } from './findings.ts';
import { LineDiffs } from '../text/multiline.ts';
import type { Diff } from './summary.ts';
import { elements, inBrief, placed, wholeValue } from './value-lines.ts';

/** Characters for a record that has moved, and for a value whose reason is all there is to tell. */
const ROOM_FOR_MOVED = 32;
const ROOM_FOR_ALIKE = 200;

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
  readonly move: Observer['move'];
  private readonly context: ReportContext;
  private readonly opener: MatcherOpener;
  private lastFunction: { holder: Branch | undefined; reason: string } | undefined;
  private readonly excerpt: ExcerptBuilder;
  private readonly findings: Findings;
  private readonly lineDiffs: LineDiffs;
  /** Inside two lists of bytes that differ throughout, the lines that are left for them. */
  private byteRoom: number | undefined;

  constructor(context: ReportContext, excerpt: ExcerptBuilder, findings: Findings) {
    this.context = context;
    this.excerpt = excerpt;
    this.findings = findings;
    this.opener = new MatcherOpener(context.shapes);
    if (context.renderOptions.isReport)
      this.move = (location, side) => this.addMove(location, side);
    this.lineDiffs = new LineDiffs(context, excerpt, newBudget());
  }

  get count(): number {
    return this.findings.count;
  }

  open(location: Location, depth: number): Branch | undefined {
    return this.opener.open(location, depth);
  }

  enter(branch: Branch): void {
    const { printer } = this.context;
    const block = lineOnEachSide(!branch.sameTypeAndValue, (side) =>
      printer.opening(placed(branch, side), branch[`${side}Shape`]),
    );
    if (!block.changed) return this.excerpt.add(block);
    this.findings.add(branch);
    this.addChange(branch, this.withReason(block, branch));
  }

  leave(branch: Branch): void {
    this.byteRoom = undefined;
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
    else this.byteRoom = roomForBytes(branch, this.context.renderOptions);
    if (this.byteRoom !== undefined) this.excerpt.narrow(1);
    return isBinary;
  }

  match(location: Location): void {
    if (this.byteRoom === 0) return this.excerpt.skip(1, 1);
    const isBrief = this.context.renderOptions.isReport && typeof location.received === 'function';
    this.excerpt.add(
      isBrief ? this.briefValues(location, false) : this.wholeValues(location, false),
    );
  }

  /** Elements of the same height share a block. One that a matcher stands for may be taller. */
  matchRun(branch: Branch, run: Run): void {
    if (this.byteRoom === 0) return this.excerpt.skip(run.length, run.length);
    if (this.byteRoom) this.byteRoom = max(this.byteRoom - ROWS_AROUND_HUNK, 1);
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
        received: elements(
          this.context,
          branch,
          'received',
          run.received + start,
          length,
          receivedLines,
        ),
        expected: elements(
          this.context,
          branch,
          'expected',
          run.expected + start,
          length,
          expectedLines,
        ),
      });
      [start, receivedLines, expectedLines] = [offset + 1, 0, 0];
    }
  }

  differ(location: Location): void {
    const { context, excerpt } = this;
    if (!excerpt.isFull && printAlike(context, location)) return this.addAlike(location);
    this.findings.add(location);
    if (excerpt.isFull || this.byteRoom === 0) {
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
      this.addChange(location, this.withReason(this.wholeValues(location, true), location));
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

  private addMove(location: Location, side: Side): void {
    if (side === 'received') this.findings.addMove(location);
    if (this.byteRoom === 0)
      return this.excerpt.skip(+(side === 'received'), +(side === 'expected'));
    this.addChange(
      location,
      movedBlock(location, side, inBrief(this.context, location, side, ROOM_FOR_MOVED)),
    );
  }

  private addChange(location: Location, block: Block): void {
    const holder = location.parent?.parent ? location.parent : location;
    this.excerpt.add({ ...block, place: this.context.placeOf(holder) });
    if (this.byteRoom) this.byteRoom--;
  }

  private withReason(block: Block, location: Location): Block {
    return withReasonIfAlike(block, () => reasonForAlike(this.context, location));
  }

  /** An object's methods often close over the same variable, which is then one difference. */
  private addAlike(location: Location): void {
    const { parent: holder, received } = location;
    const reason = reasonForAlike(this.context, location);
    const { lastFunction: last } = this;
    const isTold = last !== undefined && last.holder === holder && last.reason === reason;
    if (typeof received === 'function' && reason.startsWith(CLOSES_OVER))
      this.lastFunction = { holder, reason };
    if (!isTold) this.findings.add(location);
    this.addChange(
      location,
      withComment(this.briefValues(location, true), () => (isTold ? 'likewise' : reason)),
    );
  }

  private briefValues(location: Location, changed: boolean): Block {
    return {
      changed,
      received: inBrief(this.context, location, 'received', ROOM_FOR_ALIKE),
      expected: inBrief(this.context, location, 'expected', ROOM_FOR_ALIKE),
    };
  }

  private wholeValues(location: Location, changed: boolean): Block {
    return {
      changed,
      received: wholeValue(this.context, location, 'received'),
      expected: wholeValue(this.context, location, 'expected'),
    };
  }
}
