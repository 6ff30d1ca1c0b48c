import { checkDepth } from '../limits.ts';
import { type Memo, OpenPair } from './memo.ts';

/** A verdict, or the frame that will give it. */
export type Pending = boolean | Frame;

/** Yields each nested comparison, is sent its verdict, and returns its own. */
export type Steps = Generator<Pending, boolean, boolean>;

/** Two objects whose parts are being compared. Frames stand in for calls, so depth costs only heap. */
export abstract class Frame extends OpenPair {
  /**
   * Goes on until it has its verdict, or needs that of a nested frame.
   *
   * @param answer The verdict of the frame that it returned last; `true` on the first call.
   */
  abstract resume(answer: boolean): Pending;
}

/** A frame whose work is written as a generator. */
export class StepsFrame extends Frame {
  private readonly steps: Steps;

  constructor(memo: Memo, received: object, expected: object, steps: Steps) {
    super(memo, received, expected);
    this.steps = steps;
  }

  resume(answer: boolean): Pending {
    let step = this.steps.next(answer);
    while (!step.done && typeof step.value === 'boolean') step = this.steps.next(step.value);
    return step.value;
  }
}

/** Runs a search to its end, outside any frame. */
export function finish<Result>(search: Generator<Pending, Result, boolean>): Result {
  let step = search.next();
  while (!step.done)
    step = search.next(typeof step.value === 'boolean' ? step.value : walk(step.value));
  return step.value;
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
