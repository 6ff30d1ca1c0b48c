import type { Location } from '../../tour/location.ts';
import type { ReportContext } from '../context.ts';
import { matcherReason } from '../explain/matcher-reason.ts';
import { detailOf } from '../explain/reasons.ts';
import { type Finding, NAMED } from './summary.ts';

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

  named(context: ReportContext): Finding[] {
    return this.first.map((location) => ({
      place: context.pathOf(location),
      detail: detailOf(context, location) ?? matcherReason(context, location),
    }));
  }
}
