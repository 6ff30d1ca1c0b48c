import { INFINITY } from '../engine/intrinsics.ts';
import type { Budget } from '../sequence/align.ts';
import { type Inquiry, Pairing, UNPAIRED } from '../sequence/pairing.ts';
import { compareFingerprints, type Ranked, rank } from '../value/fingerprint.ts';
import type { Comparison } from './comparison.ts';
import { differShallowly } from './shallow-check.ts';
import { findTwins } from './twins.ts';

/** Trying every pair of this many items takes less time than looking for twins among them. */
const FEW_ITEMS = 4;

/** A search for the partners of the items of two collections, for the verdict or for a report. */
export class PartnerSearch {
  private readonly comparer: Comparison;
  private readonly received: readonly unknown[];
  private readonly expected: readonly unknown[];
  // Both sides are sorted by fingerprint, which puts likely partners in line.
  private readonly receivedOrder: readonly Ranked[];
  private readonly expectedOrder: readonly Ranked[];
  private readonly pairing: Pairing;
  private readonly areKeys: boolean;

  /** @param areKeys Whether the items are a Map's keys, whose values must match as well. */
  constructor(
    comparer: Comparison,
    received: readonly unknown[],
    expected: readonly unknown[],
    areKeys: boolean,
  ) {
    this.comparer = comparer;
    this.received = received;
    this.expected = expected;
    this.areKeys = areKeys;
    this.receivedOrder = rank(received, comparer.reader, comparer.rules);
    this.expectedOrder = rank(expected, comparer.reader, comparer.rules);
    this.pairing = new Pairing(received.length, expected.length);
  }

  get hasPairedAll(): boolean {
    return !this.pairing.ofReceived.includes(UNPAIRED);
  }

  /** The pairs so far, by index. The search may be left off at any question. */
  *pairs(): Generator<[received: number, expected: number]> {
    for (const [i, j] of this.pairing.ofReceived.entries()) {
      if (j !== UNPAIRED) yield [this.receivedOrder[i].index, this.expectedOrder[j].index];
    }
  }

  /**
   * Yields each pair that needs comparing in full.
   *
   * @param needsAll Whether to stop once it is certain that some item has no partner.
   * @param budget Each pair that is tried costs a step, and the search ends when none is left.
   */
  *run(needsAll: boolean, budget: Budget = { steps: INFINITY }): Inquiry<void> {
    const { comparer, received, expected, receivedOrder, expectedOrder } = this;
    const isQuick = comparer.rules.settings.usesShortcuts && !this.areKeys;
    const questions = this.questions(needsAll);
    for (let step = questions.next(); !step.done && budget.steps > 0; budget.steps--) {
      const i = receivedOrder[step.value[0]].index;
      const j = expectedOrder[step.value[1]].index;
      step = questions.next(
        (isQuick && comparer.quickCheck.confirms(received[i], expected[j])) ||
          (!differShallowly(comparer, received[i], expected[j]) && (yield [i, j])),
      );
    }
  }

  private *questions(needsAll: boolean): Inquiry<void> {
    const { comparer, received, expected, receivedOrder, expectedOrder, pairing } = this;
    yield* pairing.merge((i, j) => compareFingerprints(expectedOrder[j], receivedOrder[i]) < 0);
    if (this.hasPairedAll) return;
    const looksForTwins =
      comparer.rules.settings.usesShortcuts && !this.areKeys && received.length > FEW_ITEMS;
    const twins = looksForTwins
      ? findTwins(
          comparer,
          receivedOrder.map(({ index }) => received[index]),
          expectedOrder.map(({ index }) => expected[index]),
        )
      : undefined;
    yield* pairing.complete(needsAll, twins);
  }
}
