// Asking 100,000 vectors' iterators takes longer than comparing their fields, and usually the source
// proves that it cannot tell more. This only ever saves time: without the proof, the accessor is asked.
// Benchmark rows: "50,000 Vector3s" and "50,000 instances with a getter".

const USE_OF_THIS = /\bthis\b(?:\.([\w$]+)(?![\w$\\\u0080-\uffff]))?/g;
const OTHER_WAYS_IN = /\b(?:super|eval)\b|\[native code\]/;

/** The properties of `this` that some code may read, if it has no other use for `this`. */
export function fieldsRead(source: string): string[] | undefined {
  const names = Array.from(source.matchAll(USE_OF_THIS), ([, name]): string | undefined => name);
  return OTHER_WAYS_IN.test(source) || !names.every((name) => name !== undefined)
    ? undefined
    : names;
}
