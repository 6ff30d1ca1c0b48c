// Classes from outside the language whose properties are internals. Each is known by its marks,
// so that none of them has to be imported.

import { functionName } from '../functions.ts';
import { drain } from '../iterate.ts';
import { Shape } from '../shape.ts';
import { withEntries, withItems, withOrderedEntries, withValue } from './built-ins.ts';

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

type Marked = Readonly<Record<string, unknown>>;

const HTML = 'http://www.w3.org/1999/xhtml';
/** What an element holds that is in neither its attributes nor its children. */
const LIVE_CONTENT: ReadonlyMap<string, readonly string[]> = new Map([
  ['INPUT', ['value', 'checked']],
  ['TEXTAREA', ['value']],
  ['OPTION', ['selected']],
  ['TEMPLATE', ['content']],
]);

export function readLibraryValue(source: object, name: string): Shape | undefined {
  const marked = source as Marked;
  if (isDecimal(marked)) return readDecimal(source as DecimalObject);
  if (marked['@@__IMMUTABLE_RECORD__@@'] === true) return readImmutableRecord(source);
  if (marked['@@__IMMUTABLE_ITERABLE__@@'] === true) return readImmutable(source, name);
  if (typeof marked.isEqualNode === 'function' && typeof marked.nodeType === 'number') {
    return readDomNode(source as DomNode, name);
  }
  return undefined;
}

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
