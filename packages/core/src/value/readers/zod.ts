// A Zod 4 schema is its definition, in `def`, and its metadata. Its other getters are worked out
// from the definition, and asking them all takes many times as long as comparing that.

import { getPrototypeOf, hasOwn } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import { testGlobal } from '../../engine/realm.ts';
import { functionName } from '../functions.ts';
import { type BuiltInReader, defines, libraryClass, type Marked, record } from './reader.ts';

export const ZOD: readonly BuiltInReader[] = [
  libraryClass({
    members: 'safeParse ~standard',
    test: (value) => hasOwn(value, '_zod') && hasOwn(value, 'def'),
    internals: isKeptByGetter,
    read(schema: Marked, name) {
      const { def, description } = schema;
      const { description: _, ...meta } = metadataOf(schema) ?? {};
      const shape = record(name, schema, { def });
      if (description !== undefined) shape.addField('description', description);
      if (Object.keys(meta).length > 0) shape.addField('metadata', meta);
      return shape;
    },
  }),
];

/** What `schema.meta()` answers. To read that method would bind it, and keep it in the schema. */
function metadataOf(schema: object): Marked | undefined {
  const registry = Reflect.get(testGlobal, '__zod_globalRegistry') as
    | Map<object, Marked>
    | undefined;
  return registry?.get(schema);
}

/** A getter keeps its answer, or the method that it bound, in a field of its own name. */
function isKeptByGetter(key: string | symbol, schema: object): boolean {
  if (!defines(getPrototypeOf(schema), key)) return false;
  const field = read(schema, key);
  return typeof field !== 'function' || functionName(field).startsWith('bound ');
}
