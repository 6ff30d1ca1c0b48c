// What `parseText` and `upTo` mean beside the other options, by brute force: every variant of the
// expected value is made, and compared in full. Paths are as in leeway-reference.ts.

import { leadsTo } from './leeway-reference';

/** Stands for the asymmetric matcher `withinDelta(value, 0.25)`. */
export class Near {
  constructor(value) {
    this.value = value;
  }
}

/** A reader makes it `{ a: content }`. */
export class Box {
  constructor(content) {
    this.content = content;
  }
}

const MEMBER = Symbol('an item with no place of its own');
/** JSON text whose numbers are to be negated, if it turns out to be parsed. */
class Negated {
  constructor(text) {
    this.text = text;
  }
}

const sum = (counts) => counts.reduce((total, count) => total + count, 0);
const isJson = (value) => typeof value === 'string' && /^[[{]/.test(value);

export function mapParts(value, change) {
  if (Array.isArray(value)) return value.map((item) => change(item));
  if (value instanceof Set) return new Set([...value].map((member) => change(member)));
  if (value instanceof Box) return new Box(change(value.content));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, change(part)]));
}

function negated(value) {
  if (typeof value === 'number') return 0 - value;
  if (value instanceof Near) return new Near(0 - value.value);
  if (value instanceof Negated) return value.text;
  return isJson(value) ? new Negated(value) : mapParts(value, negated);
}

function meaningOf(value, parseText) {
  if (value instanceof Box) return { a: value.content };
  if (value instanceof Negated)
    return parseText.includes('json') ? negated(JSON.parse(value.text)) : value.text;
  if (isJson(value) && parseText.includes('json')) return JSON.parse(value);
  const isTimestamp = typeof value === 'string' && /^\d{4}-/.test(value);
  return isTimestamp && parseText.includes('dates') ? new Date(value) : value;
}

const startedAt = (list, start) => [...list.slice(start), ...list.slice(0, start)];

const kindOf = (value) => (typeof value === 'object' ? value.constructor.name : typeof value);

/**
 * The fewest numbers that are off, or Infinity if anything else is.
 *
 * @param leeway `{ limit, parseText }`, where a limit of 0 is exact.
 */
export function numbersOff(received, expected, rules, leeway, place = []) {
  const isAt = (path) => leadsTo(path, place);
  if (rules.ignore.some(isAt)) return 0;
  const own = { ...leeway, ...rules.at.findLast(([path]) => isAt(path))?.[1] };
  const symmetries = rules.upTo.flatMap(([path, names]) => (isAt(path) ? names : []));
  const below = (x, y, step) => numbersOff(x, y, rules, own, [...place, step]);
  const signs = symmetries.includes('sign') ? [expected, negated(expected)] : [expected];
  const a = meaningOf(received, own.parseText);
  return Math.min(...signs.map((signed) => offBy(meaningOf(signed, own.parseText))));

  function offBy(b) {
    if (b instanceof Near)
      return typeof a === 'number' && Math.abs(a - b.value) < 0.25 ? 0 : Infinity;
    const kind = kindOf(a);
    if (kind !== kindOf(b)) return Infinity;
    if (kind === 'Date') return +a === +b || Math.abs(a - b) < own.limit ? 0 : Infinity;
    if (kind === 'number' && own.limit > 0) return Math.abs(a - b) < own.limit ? 0 : 1;
    if (typeof a !== 'object') return a === b ? 0 : Infinity;
    if (kind === 'Object') {
      const keys = [...new Set([...Object.keys(a), ...Object.keys(b)])];
      return sum(
        keys.map((key) => (rules.partial && !(key in b) ? 0 : below(a[key], b[key], key))),
      );
    }
    const [x, y] = [[...a], [...b]];
    if (x.length !== y.length) return Infinity;
    if (kind === 'Set' || rules.unordered.some(isAt)) return inAnyOrder(x, y);
    const directions = symmetries.includes('reversal') ? [y, y.toReversed()] : [y];
    return Math.min(...directions.flatMap((list) => fromEachStart(x, list)));
  }

  function inAnyOrder([first, ...rest], others) {
    if (others.length === 0) return 0;
    return Math.min(
      ...others.map(
        (other, at) => below(first, other, MEMBER) + inAnyOrder(rest, others.toSpliced(at, 1)),
      ),
    );
  }

  function fromEachStart(x, y) {
    const inOrder = (list) => sum(x.map((item, index) => below(item, list[index], index)));
    const counts = [inOrder(y)];
    for (let start = 1; start < y.length; start++) {
      if (symmetries.includes('rotation')) counts.push(inOrder(startedAt(y, start)));
      if (!symmetries.includes('ringStart') || start === y.length - 1) continue;
      // Either of the ring's two ends may be the one that is kept, so both must do.
      const close = (open) => [...open, open[0]];
      const kept = [y.slice(0, -1), [y.at(-1), ...y.slice(1, -1)]];
      counts.push(Math.max(...kept.map((open) => inOrder(close(startedAt(open, start))))));
    }
    return counts;
  }
}
