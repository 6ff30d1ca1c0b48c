// An accessor may run on a user's object only once per assertion, but an assertion reads its values
// many times: to check its arguments, for the verdict, and for the report. So the answers are logged.
// The log must not outlive the assertion, since the values may change before the next one.

import { NativeMap } from '../../engine/intrinsics.ts';

/** What has been found out about each object, by the question that was asked. */
export class AnswerLog {
  private byQuestion: Map<unknown, Map<object | string, unknown>> | undefined;

  /** The logged answer to a question about an object or a text. Only the first time is `find` called. */
  once<Answer>(object: object | string, question: unknown, find: () => Answer): Answer {
    this.byQuestion ??= new NativeMap();
    let answers = this.byQuestion.get(question);
    if (answers === undefined) this.byQuestion.set(question, (answers = new NativeMap()));
    if (answers.has(object)) return answers.get(object) as Answer;
    const answer = find();
    answers.set(object, answer);
    return answer;
  }

  /** The logged answer, if the question has been asked. */
  recall(object: object, question: unknown): unknown {
    return this.byQuestion?.get(question)?.get(object);
  }
}

let current: AnswerLog | undefined;

/** The log of the assertion that is running. Outside any assertion, it is a new one. */
export function currentAnswerLog(): AnswerLog {
  return current ?? new AnswerLog();
}

/** Does the work of one assertion. An assertion that is nested in another shares that one's log. */
export function asOneAssertion<Result>(work: () => Result): Result {
  return withLog(currentAnswerLog(), work);
}

/** Makes work that is put off, such as a report, a part of the assertion that is running now. */
export function laterInThisAssertion<Result>(work: () => Result): () => Result {
  const log = currentAnswerLog();
  return () => withLog(log, work);
}

function withLog<Result>(log: AnswerLog, work: () => Result): Result {
  const outer = current;
  current = log;
  try {
    return work();
  } finally {
    current = outer;
  }
}
