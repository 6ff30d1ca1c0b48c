// A path says only `[*]` of a member of a Set or an unordered list. This says which member it is.

import { keyText } from '../../dump/syntax.ts';
import { type Branch, keyAt, type Location, loneSide } from '../../diff/location.ts';
import { isObject, isPrimitive, sameValue } from '../../engine/intrinsics.ts';
import { grouped } from '../../text/words.ts';
import type { Key } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';

/** Of members inside members, so many of the innermost are named. */
const MOST_NAMED = 3;
/** Each field that is tried is read from every member. */
const MOST_FIELDS_TRIED = 16;
const ROOM = 24;

/** `index 17`, `id: 7`; nothing if no step of the path is a member. */
export function whichMember(context: ReportContext, location: Location): string | undefined {
  const names: string[] = [];
  for (let at = location; at.parent && names.length < MOST_NAMED; at = at.parent) {
    const { isUnordered, receivedShape: a, expectedShape: b } = at.parent;
    const hasChoice = a.items.length > 1 || b.items.length > 1;
    if (isUnordered && hasChoice && keyAt(at) === undefined)
      names.push(memberName(context, at, at.parent));
  }
  return names.toReversed().join(', ') || undefined;
}

/** For a place inside `arrayContaining`, which asks for no index: the element that is most like its item. */
export function nearestElementAround(location: Location): Location | undefined {
  for (let at = location; at.parent; at = at.parent) {
    const { pairing } = at.parent;
    if (pairing?.kind === 'sample' && pairing.missing && !loneSide(at)) return at;
  }
  return undefined;
}

function memberName(context: ReportContext, member: Location, collection: Branch): string {
  const side = loneSide(member) ?? 'received';
  const shape = collection[`${side}Shape`];
  if (shape.kind === 'list') {
    const where = side === 'received' ? '' : ` of ${context.renderOptions.labels.expected}`;
    return `index ${grouped(member[`${side}Index`])}${where}`;
  }
  const fieldOf = (value: unknown, key: Key): unknown => {
    const { keys = [], fields = [] } = isObject(value) ? context.shapes.shapeOf(value) : {};
    return fields[keys.indexOf(key)];
  };
  const value = member[side];
  const keys = isObject(value) ? context.shapes.shapeOf(value).keys : [];
  const telling = keys.slice(0, MOST_FIELDS_TRIED).filter((key) => {
    const field = fieldOf(value, key);
    const isShared = (other: unknown): boolean =>
      other !== value && sameValue(fieldOf(other, key), field);
    return isPrimitive(field) && !Array.from(shape.items).some(isShared);
  });
  // A field that both sides agree on names the member in either.
  const agrees = (key: Key): boolean =>
    sameValue(fieldOf(member.received, key), fieldOf(member.expected, key));
  const key = telling.find(agrees) ?? telling.at(0);
  return key === undefined
    ? `member ${context.inline(value, ROOM)}`
    : `${keyText(key)}: ${context.inline(fieldOf(value, key), ROOM)}`;
}
