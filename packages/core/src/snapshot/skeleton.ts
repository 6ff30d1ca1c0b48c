// Rebuilds two values from a printed text, so that a snapshot can have the report of a matcher. They
// have the same structure: one holds the printed numbers, and the other the stored ones. Their keys
// are chosen to give the usual paths for data, and XPath for markup.

import { type BySide, bySide } from '../diff/text/sides.ts';
import { quote } from '../text/escape.ts';
import { type Key, type Kind, MethodKey, Shape } from '../value/shape.ts';
import { isNumber, type PartKind } from './marking.ts';
import type { StoredNumeral, Template } from './template.ts';

const ELEMENT = /<([^\s/>!]+)/y;
const ATTRIBUTE = /\s([^\s=]+)=\{?\s*$/;
/** A name that a serializer wrote itself, as for a mock's `"calls": `. */
const LABEL = /\b([A-Za-z]\w*)"?: $/;
/** Tags, and the ends of tags that an attribute's value has cut. Text has its `<` and `>` escaped. */
const TAGS = /^[^<]*>|<[^>]*>?/g;
const QUOTED = /^"([^]*)"$/;
/** The typed arrays whose ULPs are not those of doubles, by the kind of their items. */
const STORAGE: Partial<Record<PartKind, string>> = {
  float16: 'Float16Array',
  float32: 'Float32Array',
};

type Values = BySide<unknown>;

/** A part of a container, under its key or index. With no key, it stands for the container itself. */
interface Entry {
  readonly key: Key | number | undefined;
  readonly values: Values;
}

/** A slot that `numerals` leaves out holds the printed number on both sides. */
export function skeletonsOf(template: Template, numerals: readonly StoredNumeral[]): Values {
  return new SkeletonBuilder(template, numerals).standalone(0);
}

/** Goes through the text once, from its start to its end. */
class SkeletonBuilder {
  private readonly template: Template;
  private readonly numerals: readonly StoredNumeral[];
  private nextNumeral = 0;
  private readonly children: (number[] | undefined)[] = [];
  private readonly steps = new Map<string, MethodKey>();

  constructor(template: Template, numerals: readonly StoredNumeral[]) {
    this.template = template;
    this.numerals = numerals;
    const { kinds, parents } = template.outline;
    for (let part = 1; part < kinds.length; part++)
      (this.children[parents[part]] ??= []).push(part);
  }

  /** A part that is not the child of an element. If it is an element, its name starts an XPath. */
  standalone(part: number): Values {
    const [name, values] = [this.elementName(part), this.valuesOf(part)];
    return name === undefined ? values : containerOf([{ key: this.step(`/${name}`), values }]);
  }

  private valuesOf(part: number): Values {
    const { kinds, starts, ends } = this.template.outline;
    const kind = kinds[part];
    const first = this.children[part]?.[0];
    if (first) return containerOf(this.entriesOf(part), STORAGE[kinds[first]]);
    const texts = this.textsBetween(starts[part], ends[part]);
    if (isNumber(kind)) return bySide((side) => +texts[side]);
    if (kind !== 'exact') return bySide((side) => QUOTED.exec(texts[side])?.[1] ?? texts[side]);
    const exact = shapeWith('atom', { value: texts.received });
    return bySide(() => exact);
  }

  private entriesOf(parent: number): Entry[] {
    const { kinds, starts, ends } = this.template.outline;
    const isMarkup = this.elementName(parent) !== undefined;
    const entryOf = isMarkup ? this.entriesInMarkup() : this.entriesInData(parent);
    const entries: Entry[] = [];
    // The text between the children is the parent's own, which counts if it has numerals.
    const ownText = (start: number, end: number): string => {
      const first = this.nextNumeral;
      const texts = this.textsBetween(start, end);
      if (this.nextNumeral > first) {
        const values = bySide((side) =>
          (isMarkup ? texts[side].replace(TAGS, '') : texts[side]).trim(),
        );
        entries.push({ key: this.step(isMarkup ? '/text()' : 'text()'), values });
      }
      return texts.received;
    };
    let previous: number | undefined;
    for (const part of this.children[parent]!) {
      const before = ownText(
        previous === undefined ? starts[parent] : ends[previous],
        starts[part],
      );
      if (kinds[part] !== 'key') entries.push(entryOf(part, before, previous));
      previous = part;
    }
    ownText(ends[previous!], ends[parent]);
    return entries;
  }

  private entriesInMarkup(): (part: number, before: string) => Entry {
    const counts = new Map<string, number>();
    return (part, before) => {
      const attribute = ATTRIBUTE.exec(before)?.[1];
      if (attribute) return { key: this.step(`/@${attribute}`), values: this.standalone(part) };
      const name = this.elementName(part) ?? 'text()';
      const position = (counts.get(name) ?? 0) + 1;
      counts.set(name, position);
      const key = this.step(position > 1 ? `/${name}[${position}]` : `/${name}`);
      return { key, values: this.valuesOf(part) };
    };
  }

  private entriesInData(
    parent: number,
  ): (part: number, before: string, previous?: number) => Entry {
    const { text, outline } = this.template;
    const { kinds, starts, ends } = outline;
    let index = 0;
    const keyOf = (before: string, previous: number | undefined): Entry['key'] => {
      if (previous !== undefined && kinds[previous] === 'key')
        return this.printedKey(text.slice(starts[previous], ends[previous]), before === ' => ');
      const label = LABEL.exec(before)?.[1];
      if (label) return label;
      // An only child on its parent's line is something like the result of `toJSON`.
      if (this.children[parent]!.length === 1 && !before.includes('\n')) return undefined;
      // The holes of an array are printed as commas alone.
      index += before.split(',').length - 1 || (previous === undefined ? 0 : 1);
      // The order of a Set counts in a snapshot, so its members are fields and not items.
      return kinds[parent] === 'set' ? this.step('[*]') : index;
    };
    return (part, before, previous) => ({
      key: keyOf(before, previous),
      values: this.standalone(part),
    });
  }

  private printedKey(printed: string, inMap: boolean): Key {
    const name = QUOTED.exec(printed)?.[1];
    if (name !== undefined) return inMap ? this.step(`get(${quote(name)})`) : name;
    const oneLine = printed.replace(/\n\s*/g, ' ');
    return this.step(inMap ? `get(${oneLine})` : `[${oneLine}]`);
  }

  /** A key that a path shows as it is. Keys compare by identity, so there is one for each text. */
  private step(text: string): MethodKey {
    if (!this.steps.has(text)) this.steps.set(text, new MethodKey(text));
    return this.steps.get(text)!;
  }

  private textsBetween(start: number, end: number): BySide<string> {
    const { numerals, template } = this;
    const first = this.nextNumeral;
    while (numerals[this.nextNumeral]?.slot.start < end) this.nextNumeral++;
    const expected = template.filled(numerals.slice(first, this.nextNumeral), start, end);
    return { received: template.text.slice(start, end), expected };
  }

  private elementName(part: number): string | undefined {
    const { text, outline } = this.template;
    ELEMENT.lastIndex = outline.starts[part];
    return outline.kinds[part] === 'object' ? ELEMENT.exec(text)?.[1] : undefined;
  }
}

function containerOf(entries: readonly Entry[], storage?: string): Values {
  if (entries.length === 1 && entries[0].key === undefined && !storage) return entries[0].values;
  const parts = bySide((side) => entries.map(({ values }) => values[side]));
  if (storage !== undefined) {
    // The stored numbers may not fit the type, so it is only named.
    return bySide((side) =>
      shapeWith('list', { storage, items: Float64Array.from(parts[side] as number[]) }),
    );
  }
  if (entries.every(({ key }, index) => key === index)) return parts;
  const keys = entries.map(({ key = 0 }) => (typeof key === 'number' ? `${key}` : key));
  return bySide((side) => shapeWith('object', { keys, fields: parts[side] }));
}

/** A shape is read as itself, so it can be a value that no JavaScript object could be. */
function shapeWith(kind: Kind, content: Partial<Shape>): Shape {
  const shape = new Shape(kind, '', content);
  return Object.assign(shape, content, { source: shape });
}
