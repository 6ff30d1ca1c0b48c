// One difference as a row of a tolerant report's table.

import { holdsTexts, type Location } from '../../diff/location.ts';
import type { Mismatch } from '../../diff/mismatches.ts';
import { abs, max } from '../../engine/intrinsics.ts';
import type { ReportContext } from '../context.ts';
import { differenceText } from '../explain/explanation.ts';
import { nearestElementAround, whichMember } from '../explain/member.ts';
import { previews } from '../explain/previews.ts';
import { type Reason, reasonFor } from '../explain/reason.ts';
import { commentFor, wordsFor } from '../explain/wording.ts';
import { placeText, textAround } from '../text/place.ts';
import { stringDetail } from '../text/text-details.ts';

export interface TableRow {
  readonly path: string;
  readonly received: string;
  readonly expected: string;
  readonly difference: string;
  /** Only for a difference that has a size. */
  readonly allowed?: string | undefined;
  /** What is allowed, without this row's figures. */
  readonly rule?: string | undefined;
  /** Which member of a Set it is in, or the text around a numeral. */
  readonly within?: string | undefined;
  /** Sentences to go below the table. */
  readonly notes?: readonly string[] | undefined;
}

export function tableRow(context: ReportContext, mismatch: Mismatch): TableRow {
  const { location, numeral } = mismatch;
  const [received, expected] = previews(context, mismatch);
  const path = placeText(context, mismatch);
  const within = [whichMember(context, location), numeral && textAround(location, numeral)];
  const row = { path, received, expected, within: within.filter(Boolean).join(', ') };
  const { notes = [], ...cells } = cellsFor(context, mismatch, reasonFor(context, mismatch), row);
  const nearest = nearestElementAround(location);
  const onNearest = nearest
    ? [`No element matches, and ${context.pathOf(nearest)} is the nearest element.`]
    : [];
  return { ...row, ...cells, notes: [...notes, ...onNearest] };
}

/** The cells that depend on the kind of difference. */
function cellsFor(
  context: ReportContext,
  mismatch: Mismatch,
  reason: Reason,
  row: Pick<TableRow, 'path' | 'received' | 'expected'>,
): Partial<TableRow> & Pick<TableRow, 'difference'> {
  const { location } = mismatch;
  switch (reason.kind) {
    case 'distance': {
      const { difference, allowed, rule, notes } = reason.explanation;
      return { difference, allowed, rule, notes: [...notes, ...textNotes(mismatch, row.path)] };
    }
    case 'matcher':
      return reason.inner
        ? cellsFor(context, reason.inner, reasonFor(context, reason.inner), row)
        : { difference: wordsFor(context, reason) };
    case 'moved': {
      const [received, expected] = [location.receivedIndex, location.expectedIndex].map(
        (at) => `item [${at}]`,
      );
      return { received, expected, difference: 'moved' };
    }
    case 'noElement':
      // The index of an item of `arrayContaining` is no place in the value.
      return { path: context.pathOf(location.parent!), difference: 'no element equals it' };
    case 'dimensions': {
      const [received, expected] = reason.names.map((dimensions) => `shape [${dimensions}]`);
      return { received, expected, difference: wordsFor(context, reason) };
    }
    case 'only':
      return { difference: wordsFor(context, reason), notes: lengthNotes(context, location) };
    default: {
      const words = row.received === row.expected ? commentFor : wordsFor;
      return (
        exactDistance(location) ?? {
          difference: words(context, reason),
          notes: textNotes(mismatch, row.path),
        }
      );
    }
  }
}

/** For two doubles in a part that a rule makes exact. */
function exactDistance({
  received,
  expected,
}: Location): Pick<TableRow, 'difference' | 'allowed'> | undefined {
  if (typeof received !== 'number' || typeof expected !== 'number') return undefined;
  const size = abs(received - expected);
  if (!(size > 0)) return undefined;
  return { difference: differenceText(size, max(abs(received), abs(expected))), allowed: 'none' };
}

function textNotes({ location, numeral }: Mismatch, path: string): string[] {
  if (numeral || !holdsTexts(location)) return [];
  const { received, expected, comparer } = location;
  const detail = received !== expected && stringDetail(received, expected, comparer.rules);
  return detail ? [`${path}: ${detail}.`] : [];
}

function lengthNotes(context: ReportContext, { parent }: Location): string[] {
  const { receivedShape: a, expectedShape: b, pairing } = parent!;
  if (a.kind !== 'list' || pairing || a.items.length === b.items.length) return [];
  const place = parent!.parent ? ` at ${context.pathOf(parent!)}` : '';
  return [`The lengths differ${place}: ${a.items.length} against ${b.items.length}.`];
}
