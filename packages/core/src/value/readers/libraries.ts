// Classes from outside the language whose properties are internals. Each is known by its marks,
// so that none of them has to be imported.

import { functionName } from '../functions.ts';
import { drain } from '../iterate.ts';
import { withEntries, withItems, withOrderedEntries, withValue } from '../make-shape.ts';
import { Shape } from '../shape.ts';
import { type BuiltInReader, keysAmong, layersBelow, type Marked } from './reader.ts';

interface DecimalObject {
  readonly s?: unknown;
  toExponential(): string;
}

interface DomNode {
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly namespaceURI?: string | null;
  readonly attributes?: Iterable<{ name: string; value: string }>;
  readonly childNodes: Iterable<unknown>;
  readonly [property: string]: unknown;
}

const HTML = 'http://www.w3.org/1999/xhtml';
/** What an element holds that is in neither its attributes nor its children. */
const LIVE_CONTENT: ReadonlyMap<string, readonly string[]> = new Map([
  ['INPUT', ['value', 'checked']],
  ['TEXTAREA', ['value']],
  ['OPTION', ['selected']],
  ['TEMPLATE', ['content']],
]);

export const LIBRARIES: readonly BuiltInReader[] = [
  {
    test: isDecimal,
    read: readDecimal,
    isInternal: keysAmong('constructor s e c d _isBigNumber'),
    subclassLayers: layersBelow('toExponential'),
  },
  { test: (value) => value['@@__IMMUTABLE_RECORD__@@'] === true, read: readImmutableRecord },
  {
    test: (value) => value['@@__IMMUTABLE_ITERABLE__@@'] === true,
    read: (value, { name }) => readImmutable(value, name),
  },
  {
    test: (value) => typeof value.isEqualNode === 'function' && typeof value.nodeType === 'number',
    read: (value, { name }) => readDomNode(value, name),
  },
];

/** decimal.js, big.js and bignumber.js share these methods and keep a sign and an exponent. */
function isDecimal(value: Marked): boolean {
  return typeof value.toExponential === 'function' && 's' in value && 'e' in value;
}

/** The class's own settings can round its other texts, but never this one. */
function readDecimal(decimal: DecimalObject): Shape {
  const text = decimal.toExponential();
  const lostSign = decimal.s === -1 && !text.startsWith('-');
  const name = functionName(decimal.constructor) || 'Decimal';
  return withValue('decimal', name, decimal, lostSign ? `-${text}` : text);
}

function readImmutableRecord(record: object): Shape {
  const { displayName } = record.constructor as { displayName?: string };
  const shape = new Shape('object', `Immutable.${displayName ?? 'Record'}`, record);
  for (const [key, value] of record as Iterable<[string, unknown]>) shape.addField(key, value);
  return shape;
}

function readImmutable(collection: object, className: string): Shape {
  const is = (mark: string): boolean =>
    (collection as Marked)[`@@__IMMUTABLE_${mark}__@@`] === true;
  // A lazy sequence's class only tells how it was made.
  const name = `Immutable.${is('SEQ') ? 'Seq' : className}`;
  const items = drain((collection as Iterable<unknown>)[Symbol.iterator](), name);
  if (!is('KEYED')) return withItems(is('ORDERED') ? 'list' : 'set', name, collection, items);
  return (is('ORDERED') ? withOrderedEntries : withEntries)(name, collection, items as unknown[][]);
}

function readDomNode(node: DomNode, name: string): Shape {
  const isText = node.nodeValue !== null && node.nodeName.startsWith('#');
  if (isText) return withValue('atom', name, node, node.nodeValue);

  const shape = withValue('object', name, node, node.nodeName);
  const attributes = [...(node.attributes ?? [])].map((each) => [each.name, each.value]);
  const children = [...node.childNodes];
  if (attributes.length > 0) shape.addField('attributes', Object.fromEntries(attributes));
  if (children.length > 0) shape.addField('childNodes', children);
  if (node.namespaceURI !== HTML && node.namespaceURI) {
    shape.addField('namespaceURI', node.namespaceURI);
  }
  for (const key of ['nodeValue', 'shadowRoot', 'publicId', 'systemId', 'indeterminate']) {
    if (node[key]) shape.addField(key, node[key]);
  }
  for (const key of LIVE_CONTENT.get(node.nodeName) ?? []) shape.addField(key, node[key]);
  return shape;
}
