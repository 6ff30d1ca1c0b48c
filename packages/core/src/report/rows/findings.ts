import { UNPAIRED } from '../../sequence/pairing.ts';
import { quote } from '../../text/escape.ts';
import { grouped } from '../../text/words.ts';
import { type Location, loneSide } from '../../diff/location.ts';
import type { ReportContext } from '../context.ts';
import { matcherReason, missingElement } from '../explain/matcher-reason.ts';
import { detailOf } from '../explain/reasons.ts';
import { stringFinding } from '../text/string-finding.ts';
import { type Finding, NAMED, type Summary } from './summary.ts';

/** Counts the differences in data, and keeps the first few to name. */
export class Findings {
  count = 0;
  private readonly first: ((context: ReportContext) => Finding)[] = [];

  get wantsMore(): boolean {
    return this.first.length < NAMED;
  }

  add(location: Location): void {
    this.count++;
    if (this.wantsMore) this.first.push((context) => findingAt(context, location));
  }

  addMove(location: Location): void {
    this.count++;
    if (this.wantsMore) this.first.push((context) => moveAt(context, location));
  }

  summary(context: ReportContext): Summary {
    return { count: this.count, first: this.first.map((finding) => finding(context)) };
  }
}

function moveAt(context: ReportContext, location: Location): Finding {
  const there = context.pathOf({ ...location, receivedIndex: UNPAIRED });
  const detail = `moved; ${context.renderOptions.labels.expected} has it at ${there}`;
  return { place: context.pathOf(location), detail };
}

function findingAt(context: ReportContext, location: Location): Finding {
  const missing = missingElement(context, location);
  if (missing) return { place: context.pathOf(location.parent!), detail: missing };
  const { received, expected } = location;
  const { rules } = location.comparer;
  const areStrings = typeof received === 'string' && typeof expected === 'string';
  const { detail, notes = [] } =
    areStrings && received !== expected ? stringFinding(context, received, expected, rules) : {};
  const { rulePath } = rules.leeway;
  const details = [
    detail ?? matcherReason(context, location) ?? detailOf(context, location),
    rulePath !== undefined && !loneSide(location) && `(by the rule at ${quote(rulePath)})`,
  ];
  const place = context.pathOf(location) + whichMember(location);
  return { place, detail: details.filter(Boolean).join(' ') || undefined, notes };
}

/** What a path leaves unsaid of an item that has no fixed place. */
function whichMember(location: Location): string {
  for (let at = location; at.parent; at = at.parent) {
    const side = loneSide(at) ?? 'received';
    const index = at[`${side}Index`];
    if (at.parent.sample?.missing) return ' (in the nearest element)';
    if (at.parent.isUnordered && index < at.parent[`${side}Shape`].items.length)
      return ` (member ${grouped(index)})`;
  }
  return '';
}
