// The path of a number, read from the printed text: as other reports write it for data, and as
// XPath does for markup.

import { keyInPath } from '../dump/path.ts';
import { isIdentifier } from '../dump/syntax.ts';
import { quote } from '../text/escape.ts';
import { isNumber } from './marking.ts';
import type { Pair } from './pairs.ts';
import type { Slot, Template } from './template.ts';

const ELEMENT = /<([^\s/>!]+)/y;
const ATTRIBUTE = /\s([^\s=]+)=\{?\s*$/;
/** A name that a serializer wrote itself, as for a mock's `"calls": `. */
const LABEL = /\b([A-Za-z]\w*)"?: $/;

interface Child {
  readonly part: number;
  /** The sibling before it, if there is one. */
  readonly previous: number | undefined;
  /** The parent's own text since that sibling. */
  readonly before: string;
}

/** A function that gives the path of any slot in a template, whose `near` numbers are shown as stored. */
export function pathsIn(template: Template, near: readonly Pair[]): (slot: Slot) => string {
  const steps = new Map<number, string>();
  const pathOf = (part: number): string => {
    if (part === 0) return elementStep(template, part);
    const parent = template.outline.parents[part];
    if (!steps.has(part)) {
      const children = childrenOf(template, parent);
      const stepsOf = elementName(template, parent) ? stepsInMarkup : stepsInData;
      stepsOf(template, children).forEach((step, at) => steps.set(children[at].part, step));
    }
    return pathOf(parent) + steps.get(part);
  };
  return (slot) =>
    [pathOf(slot.part), placeInText(template, slot, near)].filter(Boolean).join(', ') ||
    'the top level';
}

function childrenOf({ text, outline }: Template, parent: number): Child[] {
  const { starts, ends, parents } = outline;
  const children: Child[] = [];
  for (let part = parent + 1; part < outline.kinds.length && parents[part] >= parent; part++) {
    if (parents[part] !== parent) continue;
    const previous = children.at(-1)?.part;
    const from = previous === undefined ? starts[parent] : ends[previous];
    children.push({ part, previous, before: text.slice(from, starts[part]) });
  }
  return children;
}

function elementName({ text, outline }: Template, part: number): string | undefined {
  ELEMENT.lastIndex = outline.starts[part];
  return outline.kinds[part] === 'object' ? ELEMENT.exec(text)?.[1] : undefined;
}

function elementStep(template: Template, part: number, position: number = 1): string {
  const name = elementName(template, part);
  return name === undefined ? '' : `/${name}${position > 1 ? `[${position}]` : ''}`;
}

function stepsInMarkup(template: Template, children: readonly Child[]): string[] {
  const seen = new Map<string | undefined, number>();
  return children.map(({ part, before }) => {
    const attribute = ATTRIBUTE.exec(before)?.[1];
    if (attribute) return `/@${attribute}`;
    const name = elementName(template, part);
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return elementStep(template, part, seen.get(name));
  });
}

function stepsInData(template: Template, children: readonly Child[]): string[] {
  const { text, outline } = template;
  const { kinds, starts, ends, parents } = outline;
  let index = 0;
  const stepTo = ({ part, previous, before }: Child): string => {
    if (previous !== undefined && kinds[previous] === 'key') {
      return keyStep(text.slice(starts[previous], ends[previous]), before === ' => ');
    }
    const label = LABEL.exec(before)?.[1];
    if (label) return `.${label}`;
    // An only child on its parent's line, such as the result of `toJSON`, stands for the parent.
    if (children.length === 1 && !before.includes('\n')) return '';
    // The holes of an array are printed as commas alone.
    index += before.split(',').length - 1 || (previous === undefined ? 0 : 1);
    return kinds[parents[part]] === 'set' ? '[*]' : `[${index}]`;
  };
  return children.map((child) => stepTo(child) + elementStep(template, child.part));
}

function keyStep(printed: string, inMap: boolean): string {
  const name = /^"([^]*)"$/.exec(printed)?.[1];
  const spelled = keyInPath(name === undefined ? printed.replace(/\n\s*/g, ' ') : quote(name));
  if (inMap) return `.get(${spelled})`;
  return name !== undefined && isIdentifier(name) ? `.${keyInPath(name)}` : `[${spelled}]`;
}

/** The line and column of a numeral in a string, as the diff shows that string. */
function placeInText(
  { text, outline }: Template,
  { start, part, kind }: Slot,
  near: readonly Pair[],
): string {
  if (isNumber(kind)) return '';
  if (kind !== 'string') return 'in its text';
  const from = outline.starts[part];
  const isQuoted = text[from] === '"' && text[outline.ends[part] - 1] === '"';
  const lines = text.slice(isQuoted ? from + 1 : from, start).split('\n');
  const lineStart = start - lines.at(-1)!.length;
  const growth = near
    .filter(({ slot }) => slot.start >= lineStart && slot.start < start)
    .reduce((total, { slot, stored }) => total + stored.length - (slot.end - slot.start), 0);
  return `line ${lines.length}, column ${start - lineStart + growth + 1}`;
}
