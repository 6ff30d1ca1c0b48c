import { isObject, min } from '../engine/intrinsics.ts';
import type { Line } from '../text/line.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isMatcher } from '../value/matchers.ts';
import type { Shape } from '../value/shape.ts';
import { hexRow, hexRowCount } from './hex.ts';
import { inline, labelOf } from './inline.ts';
import { LineCounter } from './line-counter.ts';
import { isShownAsMarkup } from './markup.ts';
import { brackets, emptyText, functionLines, primitiveText } from './syntax.ts';

/** A value where it stands: part `index` of `holder`, or the whole value if it has no holder. */
export interface Placed {
  readonly value: unknown;
  readonly holder: Shape | undefined;
  readonly index: number;
  readonly depth: number;
}

interface Open {
  readonly placed: Placed;
  readonly shape: Shape;
  nextPart: number;
}

/** Characters for a Map key or a matcher, each of which gets a single line. */
const INLINE_ROOM = 400;
/** An element that is shown whole is not where the difference lies, so its start is enough. */
const MARKUP_ROOM = 60;

/** Prints any stretch of a value's lines, at a cost that does not depend on the lines around it. */
export class Printer {
  private readonly shapes: DisplayReader;
  private readonly counter: LineCounter;

  constructor(shapes: DisplayReader, roots: readonly unknown[]) {
    this.shapes = shapes;
    this.counter = new LineCounter(shapes, roots);
  }

  count(value: unknown, holder?: Shape): number {
    return this.counter.count(value, holder);
  }

  label({ holder, index }: Placed): string {
    return holder ? labelOf(holder, index, this.shapes, INLINE_ROOM) : '';
  }

  opening(placed: Placed, shape: Shape): Line {
    return { depth: placed.depth, text: this.label(placed) + brackets(shape)[0] };
  }

  closing(placed: Placed, shape: Shape): Line {
    return { depth: placed.depth, text: brackets(shape)[1] + comma(placed) };
  }

  /** A value that is given as one piece of text. */
  single(placed: Placed, text: string): Line {
    return { depth: placed.depth, text: this.label(placed) + text + comma(placed) };
  }

  /** Up to `limit` lines, after leaving out the first `skip`. */
  lines(root: Placed, skip: number, limit: number): Line[] {
    const lines: Line[] = [];
    const path: Open[] = [];
    let toSkip = skip;
    const emit = (line: () => Line): void => {
      if (toSkip > 0) toSkip--;
      else if (lines.length < limit) lines.push(line());
    };
    const visit = (placed: Placed): void => {
      const count = this.count(placed.value, placed.holder);
      if (count <= toSkip) {
        toSkip -= count;
      } else if (count > 1 && isObject(placed.value)) {
        const shape = this.shapes.shapeOf(placed.value);
        emit(() => this.opening(placed, shape));
        // Each part of a typed array is one line, so those to skip need no visit.
        const nextPart = shape.storage === undefined ? 0 : min(toSkip, count - 2);
        toSkip -= nextPart;
        path.push({ placed, shape, nextPart });
      } else {
        for (const line of this.leaf(placed)) emit(() => line);
      }
    };

    visit(root);
    for (let open = path.at(-1); open && lines.length < limit; open = path.at(-1)) {
      const { placed, shape } = open;
      const index = open.nextPart++;
      const depth = placed.depth + 1;
      if (index === (shape.isBinary ? hexRowCount(shape.items) : shape.size)) {
        path.pop();
        emit(() => this.closing(placed, shape));
      } else if (shape.isBinary) {
        emit(() => hexRow(shape.items, index, depth));
      } else {
        visit({ value: shape.part(index), holder: shape, index, depth });
      }
    }
    return lines;
  }

  private leaf(placed: Placed): Line[] {
    const { value, holder, depth } = placed;
    if (typeof value === 'function') {
      return functionLines(value).map((text, index, all) => ({
        depth,
        text:
          (index === 0 ? this.label(placed) : '') +
          text +
          (index === all.length - 1 ? comma(placed) : ''),
      }));
    }
    if (typeof value === 'string') {
      return [
        { ...this.single(placed, primitiveText(value)), origin: this.label(placed).length + 1 },
      ];
    }
    if (!isObject(value)) return [this.single(placed, primitiveText(value))];
    if (isMatcher(value)) return [this.single(placed, inline(value, this.shapes, INLINE_ROOM))];
    if (isShownAsMarkup(value, this.shapes))
      return [this.single(placed, inline(value, this.shapes, MARKUP_ROOM))];
    const shape = this.shapes.shapeOf(value);
    return [this.single(placed, holder && shape.size > 0 ? '[Circular]' : emptyText(shape))];
  }
}

export function comma({ holder }: Placed): string {
  return holder ? ',' : '';
}

export function whole(value: unknown): Placed {
  return { value, holder: undefined, index: 0, depth: 0 };
}
