// The summary below a diff of data: how many differences there are, and the first few.

import { holdsTexts, loneSide } from '../../diff/location.ts';
import { firstOf, type Mismatch, mismatchesIn } from '../../diff/mismatches.ts';
import { type Difference, differenceCount } from '../../diff/tree.ts';
import { quote } from '../../text/escape.ts';
import type { ReportContext } from '../context.ts';
import { nearestElementAround, whichMember } from '../explain/member.ts';
import { previews } from '../explain/previews.ts';
import { reasonFor } from '../explain/reason.ts';
import { isPlainToSee, wordsFor } from '../explain/wording.ts';
import { jsonLines } from '../text/json.ts';
import { placeText } from '../text/place.ts';
import { stringFinding } from '../text/string-finding.ts';
import { type Finding, NAMED, type Summary } from './summary.ts';

export function summaryOf(context: ReportContext, root: Difference): Summary {
  const first = firstOf(mismatchesIn(root, context.shapes), NAMED);
  return {
    count: differenceCount(root),
    first: first.map((each, at) => findingOf(context, each, first[at + 1]?.node !== each.node)),
  };
}

/** @param isLast Whether it is the last one named in its node, as of a text's numerals. */
function findingOf(context: ReportContext, mismatch: Mismatch, isLast: boolean): Finding {
  const { node, location, numeral } = mismatch;
  const { received, expected, comparer } = location;
  const reason = reasonFor(context, mismatch);
  const words = wordsFor(context, reason);
  // The index of an item of `arrayContaining` is no place in the value.
  if (reason.kind === 'noElement')
    return { place: context.pathOf(location.parent!), detail: words };

  const areTexts = holdsTexts(location);
  const inTexts =
    areTexts && received !== expected && !numeral && node.kind === 'changed'
      ? stringFinding(context, location.received, location.expected, comparer.rules)
      : {};
  const { rulePath } = comparer.rules.leeway;
  const details = [
    numeral && `${previews(context, mismatch).join(' against ')},`,
    inTexts.detail ?? (!isPlainToSee(reason) && words),
    rulePath !== undefined && !loneSide(location) && `(by the rule at ${quote(rulePath)})`,
  ];
  const member =
    whichMember(context, location) ?? (nearestElementAround(location) && 'in the nearest element');
  return {
    place: placeText(context, mismatch) + (member ? ` (${member})` : ''),
    detail: details.filter(Boolean).join(' ') || undefined,
    notes:
      inTexts.notes ??
      (areTexts && numeral && isLast
        ? jsonLines(context, location.received, location.expected, comparer.rules)
        : []),
  };
}
