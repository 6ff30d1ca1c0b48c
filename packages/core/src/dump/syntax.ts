// How each piece of a value is spelled. Everything returned is free of hidden characters.

import { abs, isoText, sameValue } from '../engine/intrinsics.ts';
import { HOLE, read } from '../engine/read.ts';
import { escapeHidden, quote } from '../text/escape.ts';
import { shortened } from '../text/words.ts';
import { parseNumeric } from '../tolerance/numeric.ts';
import { functionName, isMock, tellingSource } from '../value/functions.ts';
import { isIndex } from '../value/plain.ts';
import type { Key, Shape } from '../value/shape.ts';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export function primitiveText(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value === HOLE) return '<empty>';
  return Object.is(value, -0) ? '-0' : escapeHidden(String(value));
}

/** A function's source, a line at a time, without the indentation of the file that it came from. */
export function functionLines(fn: object): string[] {
  const source = tellingSource(fn);
  if (source === undefined) {
    const name = functionName(fn);
    return [escapeHidden(`[${isMock(fn) ? 'mock ' : ''}function${name && ` ${name}`}]`)];
  }
  const lines = source.replaceAll('\t', '  ').split(/\r?\n/);
  const margin = /^ */.exec(lines.at(-1)!)![0];
  return lines.map((line) =>
    escapeHidden(line.startsWith(margin) ? line.slice(margin.length) : line),
  );
}

export function isIdentifier(key: string): boolean {
  return IDENTIFIER.test(key) && escapeHidden(key) === key;
}

export function keyText(key: Key): string {
  if (typeof key === 'object') return key.call;
  if (typeof key === 'symbol') return `[${primitiveText(key)}]`;
  return isIdentifier(key) || isIndex(key) ? key : quote(key);
}

function complexText(re: number, im: number): string {
  const isNegative = im < 0 || sameValue(im, -0);
  return `${primitiveText(re)} ${isNegative ? '-' : '+'} ${abs(im)}i`;
}

function thrownText(error: unknown): string {
  if (typeof error !== 'object' || error === null) return shortened(primitiveText(error), 200);
  const words = [read(error, 'name'), read(error, 'message')].filter(
    (word) => typeof word === 'string',
  );
  return escapeHidden(shortened(words.join(': ') || 'an object', 200));
}

/** In UTC; or for a date in a zone, as its clocks show it, with their offset and the zone's name. */
function instantText({ value, nanoseconds, zone }: Shape): string {
  const fraction = nanoseconds === 0 ? '' : `${nanoseconds}`.padStart(6, '0');
  const offset = zone?.offset ?? 0;
  const clock = isoText((value as number) + offset * 60_000).replace('Z', fraction);
  if (zone === undefined) return `${clock}Z`;
  // Old zones have offsets with seconds.
  const span = isoText(abs(offset) * 60_000)
    .slice(11, 19)
    .replace(/:00$/, '');
  const name = zone.name.startsWith('UTC') ? '' : `[${escapeHidden(zone.name)}]`;
  return `${clock}${offset < 0 ? '-' : '+'}${span}${name}`;
}

/** All of a shape but its parts and brackets: `Map`, `Date('…')`, or nothing for a plain one. */
function headText(shape: Shape): string {
  const { kind, value, spelling, tensor, storage, items, source } = shape;
  const elementType = tensor?.elementType === undefined ? '' : `<${tensor.elementType}>`;
  const name = escapeHidden(shape.name + elementType);
  if (spelling !== undefined && kind !== 'opaque') return `${name}(${quote(spelling)})`;
  switch (kind) {
    case 'unreadable':
      return `[threw ${thrownText(value)}]`;
    case 'opaque':
      if (shape.keys.length > 0) return `${name} <unread>`;
      return `${name} { <unread>${spelling === undefined ? '' : ` ${escapeHidden(spelling)}`} }`;
    case 'date':
      return Number.isNaN(value) ? `${name}(NaN)` : `${name}('${instantText(shape)}')`;
    case 'decimal':
      return `${name}('${value === '-0e+0' ? '-0' : parseNumeric(value as string).toString()}')`;
    case 'complex':
      return `${name}(${complexText(...(value as [number, number]))})`;
    case 'leaf':
      return `${name}(${typeof value === 'function' ? functionLines(value).join(' ') : primitiveText(value)})`;
    case 'atom':
      if (name === '') return primitiveText(value);
      return name === 'RegExp' ? escapeHidden(value as string) : `${name}(${primitiveText(value)})`;
    default:
      if (value !== undefined) return `${name}(${primitiveText(value)})`;
      if (tensor) return `${name}(${tensor.dimensions.join(' x ')})`;
      if (storage !== undefined) return `${name}(${items.length})`;
      return name === (kind === 'list' && Array.isArray(source) ? 'Array' : 'Object') ? '' : name;
  }
}

export function brackets(shape: Shape): [open: string, close: string] {
  const head = headText(shape);
  const [open, close] = shape.kind === 'list' || shape.kind === 'bytes' ? '[]' : '{}';
  return [head === '' ? open : `${head} ${open}`, close];
}

/** A shape that has no parts. */
export function emptyText(shape: Shape): string {
  return shape.isContainer ? brackets(shape).join('') : headText(shape);
}
