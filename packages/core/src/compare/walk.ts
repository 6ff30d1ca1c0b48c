import { checkDepth } from '../limits.ts';
import type { Memo } from './memo.ts';

/** A verdict, or the frame that will give it. */
export type Pending = boolean | Frame;

/** Two objects whose parts are being compared. Frames stand in for calls, so depth costs only heap. */
export abstract class Frame {
  readonly memo: Memo;
  readonly received: object;
  readonly expected: object;
  /** How many parts it has looked at. */
  progress = 0;
  // The rest is the memo's bookkeeping.
  workBefore = 0;
  provenBefore = 0;
  isAssumed = false;
  isReliedOn = false;

  constructor(memo: Memo, received: object, expected: object) {
    this.memo = memo;
    this.received = received;
    this.expected = expected;
  }

  /**
   * Goes on until it has its verdict, or needs that of a nested frame.
   *
   * @param answer The verdict of the frame that it returned last; `true` on the first call.
   */
  abstract resume(answer: boolean): Pending;
}

export function walk(root: Frame): boolean {
  const waiting: Frame[] = [];
  let frame = root;
  let answer = true;
  frame.memo.enter(frame, 0);
  for (;;) {
    const next = frame.resume(answer);
    if (typeof next === 'boolean') {
      frame.memo.leave(frame, next);
      if (waiting.length === 0) return next;
      frame = waiting.pop()!;
      answer = next;
    } else {
      checkDepth(waiting.push(frame));
      frame = next;
      answer = true;
      frame.memo.enter(frame, waiting.length);
    }
  }
}
