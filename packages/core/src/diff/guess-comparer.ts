// A report sets values side by side that the test never did, as when it aligns or reverses a list. A
// user's matcher or tester may throw on such a pair, and that only means that the guess was wrong.

import { Comparer } from '../compare/comparer.ts';
import type { Rules } from '../compare/rules.ts';
import { isMisuse } from '../engine/misuse-mark.ts';
import { isMatcher } from '../value/matchers.ts';
import type { ShapeReader } from '../value/shape-reader.ts';

export class GuessComparer extends Comparer {
  private readonly family: Map<Rules, GuessComparer>;

  constructor(rules: Rules, reader?: ShapeReader, relative?: GuessComparer) {
    const [first] = relative?.family.values() ?? [];
    super(rules, first, reader);
    this.family = (relative?.family ?? new Map()).set(rules, this);
  }

  override under(rules: Rules): Comparer {
    if (rules === this.rules) return this;
    return this.family.get(rules) ?? new GuessComparer(rules, undefined, this);
  }

  override compareShallow(received: unknown, expected: unknown): boolean | undefined {
    if (!isMatcher(expected)) return super.compareShallow(received, expected);
    return falseIfItThrows(() => super.compareShallow(received, expected));
  }

  override askTesters(received: unknown, expected: unknown): boolean | undefined {
    if (this.rules.runner?.test === undefined) return undefined;
    return falseIfItThrows(() => super.askTesters(received, expected));
  }
}

function falseIfItThrows(askUser: () => boolean | undefined): boolean | undefined {
  try {
    return askUser();
  } catch (error) {
    if (isMisuse(error)) throw error;
    return false;
  }
}
