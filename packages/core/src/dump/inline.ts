import { isObject, max, min } from '../engine/intrinsics.ts';
import { read } from '../engine/read.ts';
import { escapeHidden } from '../text/escape.ts';
import { shortened } from '../text/words.ts';
import { bunMatcherText } from '../value/bun-matchers.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { type ForeignMatcher, isMatcher } from '../value/matchers.ts';
import type { Shape } from '../value/shape.ts';
import { isShownAsMarkup, markupOf } from './markup.ts';
import { brackets, emptyText, functionLines, keyText, primitiveText } from './syntax.ts';

/** Much room is no bound on recursion, as a cycle can fill any amount. */
const DEEPEST = 200;
/** A matcher or an element can describe itself at any length, and a few lines of that are enough. */
const LONGEST_DESCRIPTION = 400;
/** However little room is left, a number or a date is not cut, since that would be another value. */
const [ROOM_FOR_DOUBLE, ROOM_FOR_SINGLE_VALUE] = [30, 60];

/** A value on one line of about `room` characters, with `...` for what does not fit. */
export function inline(
  value: unknown,
  shapes: DisplayReader,
  room: number,
  depth: number = 0,
): string {
  if (room <= 0 || depth > DEEPEST) return '...';
  if (typeof value === 'string') return primitiveText(shortened(value, room));
  if (typeof value === 'function') {
    return shortened(
      functionLines(value)
        .map((line) => line.trim())
        .join(' '),
      room,
    );
  }
  if (!isObject(value)) return shortened(primitiveText(value), max(room, ROOM_FOR_DOUBLE));
  if (isMatcher(value)) return matcherText(value, shapes, min(room, LONGEST_DESCRIPTION), depth);
  if (isShownAsMarkup(value, shapes))
    return markupOf(value, shapes, min(room, LONGEST_DESCRIPTION));

  const shape = shapes.shapeOf(value);
  if (shape.size === 0)
    return shortened(
      emptyText(shape),
      max(room, shape.kind === 'opaque' ? LONGEST_DESCRIPTION : ROOM_FOR_SINGLE_VALUE),
    );
  const [open, close] = brackets(shape);
  if (depth === DEEPEST) return `${open}...${close}`;
  const parts: string[] = [];
  let left = room - open.length - 2;
  for (let index = 0; index < shape.size && parts.at(-1) !== '...'; index++) {
    const label =
      left > 0 ? shortened(labelOf(shape, index, shapes, left, depth + 1), left + 10) : '';
    parts.push(label + inline(shape.part(index), shapes, left - label.length, depth + 1));
    left -= parts[index].length + 2;
  }
  return close === ']' ? `${open}${parts.join(', ')}]` : `${open} ${parts.join(', ')} }`;
}

/** The same, but where that would cut the value, the containers inside it are only `{...}` or `[...]`. */
export function outline(value: unknown, shapes: DisplayReader, room: number): string {
  const text = inline(value, shapes, room);
  return text.includes('...') ? inline(value, shapes, room, DEEPEST - 1) : text;
}

/** What stands before a part: `key: `, `key => ` or nothing. */
export function labelOf(
  shape: Shape,
  index: number,
  shapes: DisplayReader,
  room: number,
  depth: number = 0,
): string {
  const { items, itemKeys, keys } = shape;
  if (index >= items.length) return `${keyText(keys[index - items.length])}: `;
  return shape.kind === 'map' ? `${inline(itemKeys[index], shapes, room, depth)} => ` : '';
}

/** A matcher's own description, unless it has none or has turned an argument into `[object Object]`. */
function matcherText(
  matcher: ForeignMatcher,
  shapes: DisplayReader,
  room: number,
  depth: number,
): string {
  const says = (method: string, ...args: unknown[]): string | undefined => {
    try {
      const text: unknown = (read(matcher, method) as (...args: unknown[]) => unknown).apply(
        matcher,
        args,
      );
      return typeof text === 'string' && !text.includes('[object ') ? text : undefined;
    } catch {
      return undefined;
    }
  };
  const print = (part: unknown): string => inline(part, shapes, room, depth + 1);
  const description =
    says('toAsymmetricMatcher') ?? says('jasmineToString', print) ?? bunMatcherText(matcher);
  if (description !== undefined)
    return escapeHidden(shortenedBeforeLimit(description.replace(/\n\s*/g, ' '), room));
  const name = escapeHidden(says('toString') ?? 'AsymmetricMatcher');
  return 'sample' in matcher
    ? `${name} ${inline(matcher.sample, shapes, room - name.length, depth + 1)}`
    : name;
}

/** The limit that a matcher ends in would be false if it were cut, so its value is cut instead. */
function shortenedBeforeLimit(description: string, room: number): string {
  const at = description.lastIndexOf(' ± ');
  if (at < 0 || description.length <= room) return shortened(description, room);
  const limit = shortened(description.slice(at), LONGEST_DESCRIPTION);
  return shortened(description.slice(0, at), max(room - limit.length, ROOM_FOR_DOUBLE)) + limit;
}
