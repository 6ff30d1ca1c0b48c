import type { Settings } from '../options/types.ts';
import { EXACTLY, rank } from './fingerprint.ts';
import { isIndex } from './plain.ts';
import type { Key, Shape } from './shape.ts';
import type { ShapeReader } from './shape-reader.ts';

/** Gives each object one shape for a whole report, with its parts in the order they are shown. */
export class DisplayReader {
  /** Whether the user has no say in what a plain object holds. */
  readonly leavesPlainDataAlone: boolean;
  /** A report may spell a value as reads best. The text of `diff()` and `dump()` is fixed. */
  readonly isForReport: boolean;
  private readonly reader: ShapeReader;
  private readonly sorts: boolean;
  private readonly shapes = new Map<object, Shape>();

  constructor(reader: ShapeReader, sortKeys: Settings['sortKeys'], isForReport: boolean = false) {
    this.isForReport = isForReport;
    this.reader = reader;
    this.sorts = sortKeys === true;
    this.leavesPlainDataAlone = !reader.rules.pickKeys && reader.rules.readers.length === 0;
  }

  shapeOf(source: object): Shape {
    let shape = this.shapes.get(source);
    if (shape === undefined) {
      shape = this.reader.shapeOf(source);
      if (this.sorts) shape = this.sorted(shape);
      if (shape.zone && !this.isForReport) shape = Object.assign(shape.copy(), { zone: undefined });
      this.shapes.set(source, shape);
    }
    return shape;
  }

  private sorted(shape: Shape): Shape {
    const { kind, items, itemKeys, keys, fields } = shape;
    const isUnordered = kind === 'set' || kind === 'map';
    if (keys.length < 2 && !(isUnordered && items.length > 1)) return shape;
    const sorted = shape.copy();
    if (isUnordered) {
      const order = rank(kind === 'map' ? itemKeys : items, this.reader, EXACTLY);
      sorted.items = order.map(({ index }) => items[index]);
      if (kind === 'map') sorted.itemKeys = order.map(({ index }) => itemKeys[index]);
    }
    const order = keys.map((_, index) => index).toSorted((a, b) => compareKeys(keys[a], keys[b]));
    sorted.keys = order.map((index) => keys[index]);
    sorted.fields = order.map((index) => fields[index]);
    return sorted;
  }
}

/** Indexes by value, then names, then symbols, then what methods offer. */
function compareKeys(a: Key, b: Key): number {
  const [groupA, groupB] = [groupOf(a), groupOf(b)];
  if (groupA !== groupB) return groupA - groupB;
  if (groupA === 0) return Number(a) - Number(b);
  const [textA, textB] = [textOf(a), textOf(b)];
  return textA < textB ? -1 : textA > textB ? 1 : 0;
}

function groupOf(key: Key): number {
  if (typeof key === 'string') return isIndex(key) ? 0 : 1;
  return typeof key === 'symbol' ? 2 : 3;
}

function textOf(key: Key): string {
  return typeof key === 'object' ? key.call : key.toString();
}
