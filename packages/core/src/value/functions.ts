import { isThrown, read } from '../engine/read.ts';

// oxlint-disable-next-line typescript/unbound-method -- always given its receiver
const { toString: sourceText } = Function.prototype;
const NATIVE_BODY = /\{\s*\[native code\]\s*\}\s*$/;

export function sourceOf(fn: unknown): string {
  return sourceText.call(fn);
}

/** True of bound functions and proxies too. */
export function isNative(fn: unknown): boolean {
  return NATIVE_BODY.test(sourceOf(fn));
}

export function isMock(fn: object): boolean {
  return read(fn, '_isMockFunction') === true || read(fn, 'isSinonProxy') === true;
}

/** A function's source, unless that says nothing about what it does. */
export function tellingSource(fn: object): string | undefined {
  return isNative(fn) || isMock(fn) ? undefined : sourceOf(fn);
}

export function functionName(fn: unknown): string {
  const name = typeof fn === 'function' ? read(fn, 'name') : undefined;
  if (isThrown(name) && isNative(fn)) return '<revoked proxy>';
  return typeof name === 'string' ? name : '';
}
