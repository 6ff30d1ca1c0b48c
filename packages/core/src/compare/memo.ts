import { PairMap } from './pair-map.ts';

/** Two objects that are being compared, with the memo's notes on them. */
export abstract class OpenPair {
  readonly received: object;
  readonly expected: object;
  /** How many parts have been looked at. */
  progress = 0;
  workBefore = 0;
  provenBefore = 0;
  isAssumed = false;
  isReliedOn = false;

  constructor(received: object, expected: object) {
    this.received = received;
    this.expected = expected;
  }
}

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
  private verdicts: PairMap<boolean | OpenPair> | undefined;
  private readonly proven: OpenPair[] = [];
  private work = 0;

  recall(received: object, expected: object): boolean | undefined {
    const known = this.verdicts?.get(received, expected);
    if (typeof known !== 'object') return known;
    known.isReliedOn = true;
    return true;
  }

  enter(pair: OpenPair, depth: number): void {
    pair.workBefore = this.work;
    pair.provenBefore = this.proven.length;
    pair.isAssumed = depth >= CYCLE_DEPTH;
    if (pair.isAssumed) this.store(pair, pair);
  }

  leave(pair: OpenPair, verdict: boolean): void {
    this.work += pair.progress + 1;
    if (!verdict && pair.isReliedOn) {
      for (const { received, expected } of this.proven.splice(pair.provenBefore)) {
        this.verdicts?.delete(received, expected);
      }
    }
    if (pair.isAssumed || this.work - pair.workBefore >= WORTH_KEEPING) {
      this.store(pair, verdict);
      if (verdict) this.proven.push(pair);
    }
  }

  private store({ received, expected }: OpenPair, value: boolean | OpenPair): void {
    (this.verdicts ??= new PairMap()).set(received, expected, value);
  }
}
