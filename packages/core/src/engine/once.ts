/** Puts work off until its result is first needed. A test file that passes should not pay for reports. */
export function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= make());
}
