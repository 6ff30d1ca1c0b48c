import { quote } from '../../text/escape.ts';
import { grouped } from '../../text/words.ts';
import { type Location, loneSide } from '../../tour/location.ts';
import type { ReportContext } from '../context.ts';
import { matcherReason } from '../explain/matcher-reason.ts';
import { detailOf } from '../explain/reasons.ts';
import { stringFinding } from './string-finding.ts';
import { type Finding, NAMED, type Summary } from './summary.ts';

/** Counts the differences in data, and keeps the first few to name. */
export class Findings {
  count = 0;
  private readonly first: Location[] = [];

  get wantsMore(): boolean {
    return this.first.length < NAMED;
  }

  add(location: Location): void {
    this.count++;
    if (this.wantsMore) this.first.push(location);
  }

  summary(context: ReportContext): Summary {
    return { count: this.count, first: this.first.map((location) => findingAt(context, location)) };
  }
}

function findingAt(context: ReportContext, location: Location): Finding {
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

/** A path has only a wildcard for a member of a Set or an unordered list. */
function whichMember(location: Location): string {
  for (let at = location; at.parent; at = at.parent) {
    const side = loneSide(at) ?? 'received';
    const index = at[`${side}Index`];
    if (at.parent.isUnordered && index < at.parent[`${side}Shape`].items.length)
      return ` (member ${grouped(index)})`;
  }
  return '';
}
