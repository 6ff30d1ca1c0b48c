import { isIdentifier } from '../../../dump/syntax.ts';
import { isArray, isObject } from '../../../engine/intrinsics.ts';
import { quote } from '../../../text/escape.ts';
import { magnitude } from '../../../text/words.ts';

/** Options as source code, whole and in their own order, which counts in `at`. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number') return magnitude(value);
  if (isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (!isObject(value)) return typeof value === 'bigint' ? `${value}n` : String(value);
  const fields = Object.entries(value).flatMap(([key, field]) =>
    field === undefined ? [] : `${isIdentifier(key) ? key : quote(key)}: ${literal(field)}`,
  );
  return `{ ${fields.join(', ')} }`;
}
