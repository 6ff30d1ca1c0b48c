// The members of a Set or an unordered list are not paired, so the options themselves are tried.

import { isObject } from '../../engine/intrinsics.ts';
import { FOLDINGS, type IgnoredText } from '../../text/foldings.ts';
import { listed } from '../../text/words.ts';
import { branchAt } from '../../diff/location.ts';
import type { Location } from '../../diff/location.ts';
import type { DisplayReader } from '../../value/display-reader.ts';
import type { Proposal } from './cause.ts';
import { literal, passesUnaided } from './search/advice.ts';
import type { Failure } from './search/failure.ts';

/** Each try pairs the members anew, which takes far longer for objects. */
const [MOST_STRINGS, MOST_OBJECTS] = [1000, 50];
const MOST_PARTS_SEARCHED = 5000;

export function ignorableMembers({ context, leaves }: Failure): Proposal[] {
  const mayHoldText = (leaf: Location): boolean => {
    const branch = branchAt(context.shapes, leaf);
    if (!branch?.isUnordered) return false;
    const { receivedShape: a, expectedShape: b } = branch;
    if (a.items.length !== b.items.length || a.items.length > MOST_STRINGS) return false;
    const members = Array.from(a.items);
    if (members.length > MOST_OBJECTS && members.some(isObject)) return false;
    return holdsText(members, context.shapes);
  };
  if (!leaves.some(mayHoldText)) return [];

  const given = context.comparer.rules.leeway.ignoreText;
  const suffice = (more: readonly IgnoredText[]): boolean =>
    passesUnaided(context, { ignoreText: [...given, ...more] });
  let needed = [...new Set(FOLDINGS.map(({ option }) => option))].filter(
    (option) => !given.includes(option),
  );
  if (!suffice(needed)) return [];
  // The later ones let more differ, so they are the first to go.
  for (const option of needed.toReversed()) {
    const others = needed.filter((each) => each !== option);
    if (suffice(others)) needed = others;
  }
  return [
    {
      statement: `the texts would match but for ${needed.map(nameOf).join(', and ')}`,
      complexity: 0,
      confirm: () => needed.length > 0,
      advise: () => literal({ ignoreText: [...given, ...needed] }),
    },
  ];
}

/** Looks at the nearest parts only, so that a deep value without text is not compared again. */
function holdsText(members: readonly unknown[], shapes: DisplayReader): boolean {
  const parts = [...members];
  for (const part of parts) {
    if (typeof part === 'string') return true;
    if (!isObject(part)) continue;
    const shape = shapes.shapeOf(part);
    if (typeof shape.value === 'string') return true;
    // A typed array holds no text, and would use up the search.
    const first = shape.storage === undefined ? 0 : shape.items.length;
    for (let index = first; index < shape.size && parts.length < MOST_PARTS_SEARCHED; index++)
      parts.push(shape.part(index));
  }
  return false;
}

/** All that an option lets differ, since it is not known which of those does. */
function nameOf(ignored: IgnoredText): string {
  const names = FOLDINGS.filter(({ option }) => option === ignored).map(({ name }) => name);
  return listed(names, 'or');
}
