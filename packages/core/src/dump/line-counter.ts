import { isObject } from '../intrinsics.ts';
import { checkDepth } from '../limits.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isMatcher } from '../value/matchers.ts';
import type { Shape } from '../value/shape.ts';
import { hexRowCount } from './hex.ts';
import { functionLines } from './syntax.ts';

interface Tally {
  readonly shape: Shape;
  lines: number;
  nextPart: number;
  /** Its place in the order in which counts were finished; 0 while it is being counted. */
  finished: number;
}

/** Knows how many lines a value prints as, without printing it. Each object is counted once. */
export class LineCounter {
  private readonly shapes: DisplayReader;
  private readonly tallies = new Map<object, Tally>();
  private finishedCount = 0;

  constructor(shapes: DisplayReader) {
    this.shapes = shapes;
  }

  /** The lines of `value`, as a part of `holder` if it has one. */
  count(value: unknown, holder?: Shape): number {
    if (!isObject(value)) return leafLines(value);
    return holder && this.isCircular(value, holder) ? 1 : this.tally(value).lines;
  }

  /** Whether `value` contains its own holder. A part is finished before any other holder of it. */
  isCircular(value: object, holder: Shape): boolean {
    const holderFinished = this.tally(holder.source).finished;
    return this.tally(value).finished >= holderFinished;
  }

  private tally(root: object): Tally {
    const known = this.tallies.get(root);
    if (known) return known;
    const path = [this.start(root)];
    for (;;) {
      const current = path[path.length - 1];
      if (current.nextPart === current.shape.size) {
        current.finished = ++this.finishedCount;
        path.pop();
        if (path.length === 0) return current;
        path[path.length - 1].lines += current.lines;
        continue;
      }
      const part = current.shape.part(current.nextPart++);
      if (!isObject(part)) {
        current.lines += leafLines(part);
        continue;
      }
      const seen = this.tallies.get(part);
      if (seen) current.lines += seen.finished === 0 ? 1 : seen.lines;
      else checkDepth(path.push(this.start(part)) - 1);
    }
  }

  private start(source: object): Tally {
    const shape = this.shapes.shapeOf(source);
    const tally = { shape, lines: 2, nextPart: 0, finished: 0 };
    if (shape.size === 0 || isMatcher(source)) {
      tally.lines = 1;
      tally.nextPart = shape.size;
    } else if (shape.storage !== undefined) {
      tally.lines += shape.isBinary ? hexRowCount(shape.items) : shape.items.length;
      tally.nextPart = shape.size;
    }
    this.tallies.set(source, tally);
    return tally;
  }
}

function leafLines(value: unknown): number {
  return typeof value === 'function' ? functionLines(value).length : 1;
}
