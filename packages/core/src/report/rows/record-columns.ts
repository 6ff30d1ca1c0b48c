import { keyText } from '../../dump/syntax.ts';
import { isObject, max, min } from '../../engine/intrinsics.ts';
import { cellWidth, visible } from '../../render/glyphs.ts';
import type { Span } from '../../text/line.ts';
import { isMatcher } from '../../value/matchers.ts';
import type { Key, Shape } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';

/** Blanks between two columns. */
const GUTTER = 2;
/** A longer value pushes the rest of its own row aside, rather than widening every row. */
const WIDEST_COLUMN = 30;

/** Lays flat records out in columns that both sides share. */
export class RecordColumns {
  private readonly context: ReportContext;
  private readonly widths = new Map<Key, number>();

  private constructor(context: ReportContext) {
    this.context = context;
  }

  /** Nothing unless both values are arrays of flat objects or flat arrays. */
  static of(context: ReportContext): RecordColumns | undefined {
    const columns = new RecordColumns(context);
    const fits = [context.received, context.expected].every((list) => columns.measure(list));
    return fits && columns.widths.size > 0 ? columns : undefined;
  }

  get heading(): string {
    return this.joined((key) => keyText(key));
  }

  row(record: unknown): string {
    if (isMatcher(record)) return this.context.inline(record, Infinity);
    const cells = this.cellsOf(this.context.shapes.shapeOf(record as object));
    return this.joined((key) => cells.get(key) ?? '') || '(empty)';
  }

  /** Where the cells of these keys lie in a record's row. */
  spansOf(record: unknown, keys: ReadonlySet<Key>): Span[] | undefined {
    if (isMatcher(record)) return undefined;
    const cells = this.cellsOf(this.context.shapes.shapeOf(record as object));
    let end = 0;
    return Array.from(this.widths.keys()).flatMap((key): Span[] => {
      const [start, text] = [end, cells.get(key) ?? ''];
      end += this.padded(key, text).length;
      return keys.has(key) ? [[start, start + text.length]] : [];
    });
  }

  private measure(list: unknown): boolean {
    const { shapes, printer } = this.context;
    const outer = isObject(list) ? shapes.shapeOf(list) : undefined;
    if (outer?.kind !== 'list' || outer.name !== 'Array' || outer.keys.length > 0) return false;
    for (let index = 0; index < outer.size; index++) {
      const record = outer.part(index);
      if (isMatcher(record)) continue;
      const shape = isObject(record) ? shapes.shapeOf(record) : undefined;
      if (shape?.kind !== 'object' && shape?.kind !== 'list') return false;
      for (let at = 0; at < shape.size; at++) if (printer.count(shape.part(at)) > 1) return false;
      for (const [key, text] of this.cellsOf(shape)) {
        const width = this.widths.get(key) ?? this.width(keyText(key));
        this.widths.set(key, max(width, min(this.width(text), WIDEST_COLUMN)));
      }
    }
    return true;
  }

  private cellsOf(shape: Shape): Map<Key, string> {
    const keys = [...Array.from(shape.items, (_, index) => String(index)), ...shape.keys];
    return new Map(
      keys.map((key, index) => [key, this.context.inline(shape.part(index), Infinity)]),
    );
  }

  private width(text: string): number {
    return cellWidth(
      visible(text.slice(0, 8 * WIDEST_COLUMN), this.context.renderOptions.escapeUnicode),
    );
  }

  private joined(textOf: (key: Key) => string): string {
    const cells = Array.from(this.widths.keys(), (key) => this.padded(key, textOf(key)));
    return cells.join('').trimEnd();
  }

  private padded(key: Key, text: string): string {
    return text + ' '.repeat(max(this.widths.get(key)! - this.width(text), 0) + GUTTER);
  }
}
