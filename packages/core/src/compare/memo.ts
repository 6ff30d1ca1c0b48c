import { PairMap } from './pair-map.ts';

/** Two objects that are being compared, with the memo's notes on them. */
export abstract class OpenPair {
  readonly memo: Memo;
  readonly received: object;
  readonly expected: object;
  /** How many parts have been looked at. */
  progress = 0;
  workBefore = 0;
  provenBefore = 0;
  isAssumed = false;
  isReliedOn = false;

  constructor(memo: Memo, received: object, expected: object) {
    this.memo = memo;
    this.received = received;
    this.expected = expected;
  }
}

/** Everyday data is shallower than this, and pays nothing for cycle detection. */
const CYCLE_DEPTH = 16;
/** A container this large is too costly to go round more than once before a cycle is seen. */
export const LARGE = 16;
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
  /** Shared by the memos of all parts' rules, since a cycle may pass through several. */
  private readonly trail: { readonly proven: OpenPair[]; work: number };

  constructor(relative?: Memo) {
    this.trail = relative?.trail ?? { proven: [], work: 0 };
  }

  recall(received: object, expected: object): boolean | undefined {
    const known = this.verdicts?.get(received, expected);
    if (typeof known !== 'object') return known;
    known.isReliedOn = true;
    return true;
  }

  enter(pair: OpenPair, depth: number): void {
    pair.workBefore = this.trail.work;
    pair.provenBefore = this.trail.proven.length;
    pair.isAssumed ||= depth >= CYCLE_DEPTH;
    if (pair.isAssumed) this.store(pair, pair);
  }

  leave(pair: OpenPair, verdict: boolean): void {
    this.trail.work += pair.progress + 1;
    if (!verdict && pair.isReliedOn) {
      for (const { memo, received, expected } of this.trail.proven.splice(pair.provenBefore)) {
        memo.verdicts?.delete(received, expected);
      }
    }
    if (pair.isAssumed || this.trail.work - pair.workBefore >= WORTH_KEEPING) {
      this.store(pair, verdict);
      if (verdict) this.trail.proven.push(pair);
    }
  }

  /** Takes a pair's verdict as given; with none, forgets it. */
  suppose(received: object, expected: object, verdict: boolean | undefined): void {
    (this.verdicts ??= new PairMap()).set(received, expected, verdict);
  }

  private store({ received, expected }: OpenPair, value: boolean | OpenPair): void {
    (this.verdicts ??= new PairMap()).set(received, expected, value);
  }
}
