import type { Spot } from '../../tour/location.ts';
import { matcherReason } from '../explain/matcher-reason.ts';
import { detailOf } from '../explain/reasons.ts';
import type { Scene } from '../context.ts';
import { type Finding, NAMED } from './summary.ts';

/** Counts the differences in data, and keeps the first few to name. */
export class Findings {
  count = 0;
  private readonly first: Spot[] = [];

  get wantsMore(): boolean {
    return this.first.length < NAMED;
  }

  add(spot: Spot): void {
    this.count++;
    if (this.wantsMore) this.first.push(spot);
  }

  named(scene: Scene): Finding[] {
    return this.first.map((spot) => ({
      place: scene.pathOf(spot),
      detail: detailOf(scene, spot) ?? matcherReason(scene, spot),
    }));
  }
}
