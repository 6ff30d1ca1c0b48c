import { PairMap } from './pair-map.ts';
import type { Frame } from './walk.ts';

/** Everyday data is shallower than this, and pays nothing for cycle detection. */
const CYCLE_DEPTH = 16;
/** A verdict that took less work than this is cheaper to reach again than to store. */
const WORTH_KEEPING = 64;

/**
 * Verdicts on pairs of objects, so that a shared part is compared once and a cycle ends.
 *
 * A pair that is met again inside itself is assumed equal. If that proves wrong, every "equal"
 * reached since is forgotten. An "unequal" always stands: no assumption can have caused it.
 */
export class Memo {
  private verdicts: PairMap<boolean | Frame> | undefined;
  private readonly proven: Frame[] = [];
  private work = 0;

  recall(received: object, expected: object): boolean | undefined {
    const known = this.verdicts?.get(received, expected);
    if (typeof known !== 'object') return known;
    known.isReliedOn = true;
    return true;
  }

  enter(frame: Frame, depth: number): void {
    frame.workBefore = this.work;
    frame.provenBefore = this.proven.length;
    frame.isAssumed = depth >= CYCLE_DEPTH;
    if (frame.isAssumed) this.store(frame, frame);
  }

  leave(frame: Frame, verdict: boolean): void {
    this.work += frame.progress + 1;
    if (!verdict && frame.isReliedOn) {
      for (const { received, expected } of this.proven.splice(frame.provenBefore)) {
        this.verdicts?.delete(received, expected);
      }
    }
    if (frame.isAssumed || this.work - frame.workBefore >= WORTH_KEEPING) {
      this.store(frame, verdict);
      if (verdict) this.proven.push(frame);
    }
  }

  private store({ received, expected }: Frame, value: boolean | Frame): void {
    (this.verdicts ??= new PairMap()).set(received, expected, value);
  }
}
