import { isObject } from '../engine/intrinsics.ts';
import { checkDepth } from '../limits.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isMatcher } from '../value/matchers.ts';
import type { Shape } from '../value/shape.ts';
import { hexRowCount } from './hex.ts';
import { isShownAsMarkup } from './markup.ts';
import { smallTreeLines } from './small-tree.ts';
import { functionLines } from './syntax.ts';

interface Tally {
  lines: number;
  /** Its place in the order in which counts were finished. */
  finished: number;
}

interface Counting {
  readonly tally: Tally;
  readonly shape: Shape;
  nextPart: number;
}

const UNFINISHED = -1;
/** For a value with no cycle in it, whose place in the order does not matter. */
const ACYCLIC = 0;

/** Fewer lines are quicker to count again than to remember. Benchmark row: "1M short rows". */
const WORTH_KEEPING = 16;
/** Below this depth, the attempts at a small tree that fail cost more than the rest save. */
const DEEPEST_SMALL_TREE = 8;

/** Knows how many lines a value prints as, without printing it. Each large object is counted once. */
export class LineCounter {
  private readonly shapes: DisplayReader;
  private readonly tallies = new Map<object, Tally>();
  private readonly path: Counting[] = [];
  private readonly uncountedRoots: object[];
  private finishedCount = 0;

  /** @param roots The whole values. Where a cycle closes depends on where the counting starts. */
  constructor(shapes: DisplayReader, roots: readonly unknown[]) {
    this.shapes = shapes;
    this.uncountedRoots = roots.filter(isObject);
  }

  /** The lines of `value`, as a part of `holder` if it has one. */
  count(value: unknown, holder?: Shape): number {
    if (!isObject(value)) return leafLines(value);
    if (this.uncountedRoots.length > 0) {
      const lines = this.linesAtOnce(value);
      if (lines !== undefined) return lines;
      for (const root of this.uncountedRoots.splice(0)) this.tally(root);
    }
    const { lines, finished } = this.tally(value);
    if (holder === undefined || finished === ACYCLIC) return lines;
    // A part is finished before its holder, unless it contains that holder and so is circular.
    const holderFinished = this.tally(holder.source).finished;
    return holderFinished !== ACYCLIC && finished >= holderFinished ? 1 : lines;
  }

  private tally(root: object): Tally {
    const { path } = this;
    const tally = this.tallies.get(root) ?? this.start(root);
    while (path.length > 0) {
      const current = path[path.length - 1];
      if (current.nextPart < current.shape.size) {
        current.tally.lines += this.linesOrStart(current.shape.part(current.nextPart++));
      } else {
        current.tally.finished = ++this.finishedCount;
        path.pop();
        if (path.length > 0) path[path.length - 1].tally.lines += current.tally.lines;
      }
    }
    return tally;
  }

  /** Nothing yet for a part that has to be gone through: its lines are added when it is finished. */
  private linesOrStart(part: unknown): number {
    if (!isObject(part)) return leafLines(part);
    const seen = this.tallies.get(part);
    const { lines, finished } = seen ?? this.start(part);
    return finished !== UNFINISHED ? lines : seen ? 1 : 0;
  }

  private start(source: object): Tally {
    const lines = this.linesAtOnce(source);
    const tally = { lines: lines ?? 2, finished: lines === undefined ? UNFINISHED : ACYCLIC };
    if (lines === undefined || lines > WORTH_KEEPING) this.tallies.set(source, tally);
    if (lines === undefined) {
      checkDepth(this.path.length);
      this.path.push({ tally, shape: this.shapes.shapeOf(source), nextPart: 0 });
    }
    return tally;
  }

  private linesAtOnce(source: object): number | undefined {
    const triesSmall = this.path.length < DEEPEST_SMALL_TREE && this.shapes.leavesPlainDataAlone;
    const small = triesSmall ? smallTreeLines(source) : undefined;
    if (small !== undefined) return small;
    const shape = this.shapes.shapeOf(source);
    if (shape.size === 0 || isMatcher(source) || isShownAsMarkup(source, this.shapes)) return 1;
    if (shape.storage === undefined) return undefined;
    return 2 + (shape.isBinary ? hexRowCount(shape.items) : shape.items.length);
  }
}

function leafLines(value: unknown): number {
  return typeof value === 'function' ? functionLines(value).length : 1;
}
