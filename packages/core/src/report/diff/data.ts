import { type Branch, loneSide, type Observer, type Spot } from '../../tour/location.ts';
import type { Placed } from '../../dump/printer.ts';
import { brackets } from '../../dump/syntax.ts';
import { max } from '../../engine/intrinsics.ts';
import { newBudget } from '../../sequence/align.ts';
import { UNPAIRED } from '../../sequence/pairing.ts';
import type { Run } from '../../sequence/runs.ts';
import type { Line } from '../../text/line.ts';
import type { Side } from '../../value/shape.ts';
import {
  type Block,
  type Lines,
  NO_LINES,
  oneLine,
  takeAcross,
  withComment,
  withReasonIfAlike,
} from './blocks.ts';
import type { Diff } from './diff.ts';
import type { ExcerptBuilder } from './excerpt.ts';
import { Findings } from './findings.ts';
import { addHexBlocks } from './bytes.ts';
import { addMultilineBlocks } from './multiline.ts';
import { loneKeyReason, reasonForAlike } from '../explain/reasons.ts';
import type { Scene } from '../context.ts';

export function dataDiff(scene: Scene): Diff {
  const { printer, received, expected } = scene;
  const excerpt = scene.newExcerpt(max(printer.count(received), printer.count(expected)));
  const findings = new Findings();
  scene.tour(new DataRows(scene, excerpt, findings));
  return {
    excerpt: excerpt.finish(false),
    count: findings.count,
    findings: () => findings.named(scene),
  };
}

/** Turns a tour of two values into the blocks of their dumps. */
class DataRows implements Observer {
  readonly reading = 'aligned';
  private readonly scene: Scene;
  private readonly excerpt: ExcerptBuilder;
  private readonly findings: Findings;
  private readonly budget = newBudget();

  constructor(scene: Scene, excerpt: ExcerptBuilder, findings: Findings) {
    this.scene = scene;
    this.excerpt = excerpt;
    this.findings = findings;
  }

  get count(): number {
    return this.findings.count;
  }

  enter(branch: Branch): void {
    const { printer } = this.scene;
    const block = lineOnEachSide(!branch.sameHeads, (side) =>
      printer.opening(placed(branch, side), branch[`${side}Shape`]),
    );
    if (block.changed) this.findings.add(branch);
    this.excerpt.add(block.changed ? this.withReason(block, branch) : block);
  }

  leave(branch: Branch): void {
    const { printer } = this.scene;
    this.excerpt.add(
      lineOnEachSide(false, (side) =>
        printer.closing(placed(branch, side), branch[`${side}Shape`]),
      ),
    );
  }

  takeItems(branch: Branch): boolean {
    const isBinary = branch.receivedShape.isBinary && branch.expectedShape.isBinary;
    if (isBinary) addHexBlocks(this.scene, branch, this.excerpt, this.findings);
    return isBinary;
  }

  match(spot: Spot): void {
    this.excerpt.add(this.wholeValues(spot, false));
  }

  /** Elements of the same height share a block. One that a matcher stands for may be taller. */
  matchRun(branch: Branch, run: Run): void {
    const { receivedShape: a, expectedShape: b } = branch;
    const { printer } = this.scene;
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

  differ(spot: Spot): void {
    const { scene, excerpt } = this;
    this.findings.add(spot);
    if (excerpt.isFull) {
      const { printer } = scene;
      const { parent, received, expected } = spot;
      excerpt.count(
        true,
        max(
          printer.count(received, parent?.receivedShape),
          printer.count(expected, parent?.expectedShape),
        ),
      );
    } else if (loneSide(spot)) {
      excerpt.add(withComment(this.wholeValues(spot, true), () => loneKeyReason(spot)));
    } else {
      const pair = { received: placed(spot, 'received'), expected: placed(spot, 'expected') };
      if (addMultilineBlocks(scene, pair, excerpt, this.budget)) return;
      excerpt.add(this.withReason(this.wholeValues(spot, true), spot));
    }
  }

  repeat(spot: Spot, first: Branch): void {
    const { scene } = this;
    const block = lineOnEachSide(true, (side) =>
      scene.printer.single(placed(spot, side), brackets(first[`${side}Shape`]).join('...')),
    );
    this.excerpt.add(withComment(block, () => `differs as at ${scene.pathOf(first)}`));
  }

  private withReason(block: Block, spot: Spot): Block {
    return withReasonIfAlike(block, () => reasonForAlike(this.scene, spot));
  }

  private wholeValues(spot: Spot, changed: boolean): Block {
    return {
      changed,
      received: this.wholeValue(spot, 'received'),
      expected: this.wholeValue(spot, 'expected'),
    };
  }

  private wholeValue(spot: Spot, side: Side): Lines {
    const at = placed(spot, side);
    if (at.index === UNPAIRED) return NO_LINES;
    const { printer } = this.scene;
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
    const { printer } = this.scene;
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

function placed(spot: Spot, side: Side): Placed {
  const { parent } = spot;
  const depth = parent ? parent.depth + 1 : 0;
  return side === 'received'
    ? { value: spot.received, holder: parent?.receivedShape, index: spot.receivedIndex, depth }
    : { value: spot.expected, holder: parent?.expectedShape, index: spot.expectedIndex, depth };
}

function lineOnEachSide(changed: boolean, lineOf: (side: Side) => Line): Block {
  return {
    changed,
    received: oneLine(() => lineOf('received')),
    expected: oneLine(() => lineOf('expected')),
  };
}
