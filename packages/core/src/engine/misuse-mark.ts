/** On an error that tells of a mistake in the test. It is a symbol, since copies share no class. */
export const MISUSE: symbol = Symbol.for('nearmatch.misuse');

/** Whether what a value threw must reach the user, and not just make the value unreadable. */
export function isMisuse(thrown: unknown): boolean {
  try {
    return MISUSE in (thrown as object);
  } catch {
    return false;
  }
}
