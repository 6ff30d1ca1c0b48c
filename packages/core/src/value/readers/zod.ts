// A Zod 4 schema is its definition, in `def`, and its description. Its other getters are worked out
// from the definition, and asking them all takes a hundred times as long as comparing that.

import { getPrototypeOf, hasOwn } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import { functionName } from '../functions.ts';
import { type BuiltInReader, defines, libraryClass, type Marked, record } from './reader.ts';

export const ZOD: readonly BuiltInReader[] = [
  libraryClass({
    members: 'safeParse ~standard',
    test: (value) => hasOwn(value, '_zod') && hasOwn(value, 'def'),
    internals: isKeptByGetter,
    read(schema: Marked, name) {
      const { def, description } = schema;
      return record(name, schema, description === undefined ? { def } : { def, description });
    },
  }),
];

/** A getter keeps its answer, or the method that it bound, in a field of its own name. */
function isKeptByGetter(key: string | symbol, schema: object): boolean {
  if (!defines(getPrototypeOf(schema), key)) return false;
  const field = read(schema, key);
  return typeof field !== 'function' || functionName(field).startsWith('bound ');
}
