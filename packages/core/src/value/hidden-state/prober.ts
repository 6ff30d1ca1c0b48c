// Finds out whether an accessor exposes hidden state, in three steps:
//
// 1. If its source proves that it reads only primitive public fields, it does not run.
// 2. It is tried on a stand-in. If it writes there, as to a cache, it does not run on the object.
// 3. It runs on the object, once. An answer that the stand-in could not give is hidden state.

import { ITERATOR, isObject, NativeMap, sameValue } from '../../engine/intrinsics.ts';
import { isThrown, isUnreadable, read, Unreadable } from '../../engine/read.ts';
import { classOfValue } from '../class-info.ts';
import { sourceOf } from '../functions.ts';
import type { WantsMore } from '../iterate.ts';
import type { Accessor } from '../shape.ts';
import { inheritedAccessors, readsOnlyPrimitives } from './accessors.ts';
import { AnswerLog, currentAnswerLog } from './answer-log.ts';
import { askObject } from './as-given.ts';
import { isPromise } from './ask.ts';
import { namesMock } from './mocks.ts';
import { MOCK_REFUSAL, type Substitute, Trial, type TrialOptions } from './trial.ts';

/** Exact equality, for two answers. */
export type Equality = (a: unknown, b: unknown) => boolean;

/** An answer that says more than the public fields do. */
export interface Exposed {
  readonly value: unknown;
}

/** The finding for an accessor that did not run, since it is a mock or may call one. */
export const NEEDS_MOCK: Exposed = { value: new Unreadable(MOCK_REFUSAL) };

/** What came of trying an accessor on a stand-in. */
interface Attempt {
  readonly trial: Trial;
  /** It may hold stand-ins. */
  readonly answer: unknown;
  /** Whether an iterator was closed before its end. */
  readonly isCut: boolean;
}

interface AttemptOptions extends TrialOptions {
  /** Whether an iterator is to run to its end, however long that takes. */
  readonly isWhole?: boolean;
}

/** An iterator that gives this many more items than its object's lists hold may have no end. */
const SPARE_ITEMS = 10_000;
/**
 * Each node of a linked list iterates over all the rest, which would take quadratic time. The nodes
 * further on are asked in their turn, so a few links are enough.
 */
const LINKS_TRIED = 3;

export class Prober {
  readonly log: AnswerLog = currentAnswerLog();
  private readonly areEqual: Equality | undefined;
  private readonly findings: AnswerLog;
  /** The code of the accessors that are on trial now, each with the object that it is tried for. */
  private readonly onTrial = new NativeMap<object, object>();

  /**
   * @param areEqual Without it, any two objects agree. That is for reading the objects inside an
   *   answer, where a getter that returns its own class would otherwise be asked without end.
   */
  constructor(areEqual?: Equality) {
    this.areEqual = areEqual;
    this.findings = areEqual ? this.log : new AnswerLog();
  }

  /** The accessor's answer, if that is hidden state. */
  exposedBy(accessor: Accessor, object: object): Exposed | undefined {
    if (readsOnlyPrimitives(accessor, object)) return undefined;
    // Its answer is logged in any case, so a second entry for the finding would be wasted.
    if (needsObject(accessor, object)) return this.probe(accessor, object);
    return this.findings.once(object, accessor.field, () => this.probe(accessor, object));
  }

  /** An accessor's whole answer, whether or not that is hidden state. */
  answerOf(accessor: Accessor, object: object): unknown {
    const exposed = this.exposedBy(accessor, object);
    if (exposed) return exposed.value;
    return needsObject(accessor, object)
      ? askObject(accessor, object, this.log)
      : this.answerOfStandIn(accessor, object);
  }

  answerOfStandIn(accessor: Accessor, object: object): unknown {
    const { trial, answer } = this.closestAttempt(accessor, object, { isWhole: true });
    return trial.withoutStandIns(answer);
  }

  /** What a field would hold once the accessor had run. */
  fieldAfter(accessor: Accessor, object: object, key: string | symbol): unknown {
    const trial = needsObject(accessor, object)
      ? undefined
      : this.closestAttempt(accessor, object).trial;
    if (!trial || trial.missedState) return this.realFieldAfter(accessor, object, key);
    return trial.withoutStandIns(read(trial.wrap(object) as object, key));
  }

  /** What a field holds after the accessor was probed, which changes it only if that needed private state. */
  realFieldAfter(accessor: Accessor, object: object, key: string | symbol): unknown {
    this.exposedBy(accessor, object);
    return read(object, key);
  }

  /** Whether two answers of one accessor say the same. */
  agree(a: unknown, b: unknown): boolean {
    if (sameValue(a, b)) return true;
    if (isUnreadable(a) || isUnreadable(b)) return throwAlike(a, b);
    // A getter may make a function anew each time.
    if (typeof a === 'function') return typeof b === 'function' && sourceOf(a) === sourceOf(b);
    return isObject(a) && isObject(b) && (this.areEqual?.(a, b) ?? true);
  }

  private probe(accessor: Accessor, object: object): Exposed | undefined {
    if (namesMock(accessor, object)) return NEEDS_MOCK;
    if (needsObject(accessor, object)) return exposing(askObject(accessor, object, this.log));

    const attempt = this.attempt(accessor, object);
    const { trial } = attempt;
    if (trial.calledMock) return NEEDS_MOCK;
    if (isPromise(attempt.answer)) return undefined;
    const staysOnStandIn = wouldHarm(trial) && !trial.missedState;
    if (staysOnStandIn && !trial.wantedNonEnumerable && !trial.calledField) {
      // The link before this one in a chain may build on the answer.
      if (!trial.wrote)
        this.log.once(object, accessor.code, () => trial.withoutStandIns(attempt.answer));
      return undefined;
    }

    // Properties that are not enumerable are hidden state too, so the answer is held against one without them.
    const publicAttempt = trial.wantedNonEnumerable
      ? this.attempt(accessor, object, { seesNonEnumerable: false })
      : attempt;
    const restates = (answer: unknown): boolean =>
      !trial.calledField && this.agreesWith(answer, publicAttempt);
    if (staysOnStandIn) {
      const answer = trial.withoutStandIns(attempt.answer);
      if (restates(answer)) return undefined;
      return exposing(attempt.isCut ? this.answerOfStandIn(accessor, object) : answer);
    }

    // An iterator is closed where the stand-in's was, unless their items differ.
    const cutAt = publicAttempt.isCut ? (publicAttempt.answer as unknown[]).length : undefined;
    const wantsMore: WantsMore = (items) => items.length !== cutAt || !restates(items);
    const answer = askObject(accessor, object, this.log, wantsMore);
    if (restates(answer) || this.changesByItself(accessor, object, attempt)) return undefined;
    return exposing(answer);
  }

  /** Whether a second stand-in gets another answer, as from a clock. Such an answer is not state. */
  private changesByItself(accessor: Accessor, object: object, first: Attempt): boolean {
    if (first.trial.wrote || first.trial.missedState || accessor.key === ITERATOR) return false;
    const { trial, answer } = this.attempt(accessor, object);
    return !this.agreesWith(trial.withoutStandIns(answer), first);
  }

  private agreesWith(answer: unknown, { trial, answer: tried }: Attempt): boolean {
    return sameValue(answer, tried) || this.agree(answer, trial.withoutStandIns(tried));
  }

  /**
   * The attempt whose answer comes closest to the object's. No stand-in is `===` to a constant such as
   * `Status.OPEN`, so the accessor is given the real parts if it has been seen to leave them alone.
   */
  private closestAttempt(accessor: Accessor, object: object, options?: AttemptOptions): Attempt {
    const attempt = this.attempt(accessor, object, options);
    const { wroteToParts, calledMock, missedState } = attempt.trial;
    if (wroteToParts || calledMock || missedState || !wouldHarm(attempt.trial)) return attempt;
    return this.attempt(accessor, object, { ...options, wrapsParts: false });
  }

  private attempt(accessor: Accessor, object: object, options: AttemptOptions = {}): Attempt {
    const { onTrial } = this;
    const trial = new Trial(this.substitute, options);
    let isCut = false;
    const wantsMore: WantsMore = ({ length }) => {
      isCut = trial.linksFollowed > LINKS_TRIED || length > trial.itemsReached + SPARE_ITEMS;
      return !isCut;
    };
    onTrial.set(accessor.code, object);
    const answer = trial.run(accessor, object, options.isWhole ? undefined : wantsMore);
    onTrial.delete(accessor.code);
    return { trial, answer, isCut };
  }

  private readonly substitute: Substitute = (object, key) => {
    const accessors = inheritedAccessors(classOfValue(object).layers, this.log);
    const accessor = accessors.find((each) => each.key === key);
    if (accessor === undefined) return undefined;
    const known = this.onTrial.has(accessor.code)
      ? this.answerOfNextLink(accessor, object)
      : this.exposedBy(accessor, object);
    if (known === NEEDS_MOCK) return undefined;
    if (known && isThrown(known.value)) throw known.value.error;
    return known;
  };

  /** An accessor such as `length` asks the next link of a chain, which need not be tried again each time. */
  private answerOfNextLink({ key, code }: Accessor, link: object): Exposed | undefined {
    const isNextLink = key !== ITERATOR && this.onTrial.get(code) !== link;
    const value = isNextLink ? this.log.recall(link, code) : undefined;
    return value === undefined ? undefined : { value };
  }
}

/**
 * Whether to keep an accessor off the object: it would write there, or run another accessor a second
 * time. The latter is put up with if it hands `this` to a helper, which may know more of the object.
 */
function wouldHarm({ wrote, usedSubstitute, letThisEscape }: Trial): boolean {
  return wrote || (usedSubstitute && !letThisEscape);
}

function exposing(answer: unknown): Exposed | undefined {
  return isPromise(answer) ? undefined : { value: answer };
}

/** Whether a stand-in would be of no use: the accessor would throw there, or go to the object anyway. */
function needsObject({ facts, holder }: Accessor, object: object): boolean {
  return facts.namesPrivateField || (holder === object && facts.ignoresReceiver);
}

/** Whether two answers are both errors that were thrown, with one message. */
export function throwAlike(a: unknown, b: unknown): boolean {
  const messageOf = ({ error }: Unreadable): unknown =>
    isObject(error) ? read(error, 'message') : error;
  return isThrown(a) && isThrown(b) && messageOf(a) === messageOf(b);
}
