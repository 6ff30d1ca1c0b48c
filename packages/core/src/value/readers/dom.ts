// Nodes of a browser, jsdom or happy-dom: what they hold, and not where they are in a document.

import { max, stringKeys } from '../../engine/intrinsics.ts';
import { read } from '../../engine/read.ts';
import type { ClassInfo } from '../class-info.ts';
import { functionName } from '../functions.ts';
import { withItems, withValue } from '../make-shape.ts';
import { isIndex } from '../plain.ts';
import type { Shape } from '../shape.ts';
import { type BuiltInReader, hasMembers } from './reader.ts';

interface Attribute {
  readonly name: string;
  readonly namespaceURI: string | null;
  readonly value: string;
}

interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly namespaceURI?: string | null;
  getAttributeNames?(): string[];
  getAttributeNode(name: string): Attribute;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly attributes: Iterable<Attribute>;
  readonly [property: string]: unknown;
}

const ATTRIBUTE_NODE = 2;
const DOCTYPE_NODE = 10;
const LISTS = /\b(?:NodeList|HTMLCollection|DOMTokenList)\b/;
const HTML = 'http://www.w3.org/1999/xhtml';
const NAMESPACE_BY_PREFIX: ReadonlyMap<string, string> = new Map([
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ['xmlns', 'http://www.w3.org/2000/xmlns/'],
]);
const STANDARD_ELEMENT = /^(?:HTML\w*|SVG\w*|MathML)?Element$/;
/** What an element holds that is in neither its attributes nor its children. */
const LIVE_CONTENT: ReadonlyMap<string, readonly string[]> = new Map([
  ['INPUT', ['value', 'checked']],
  ['TEXTAREA', ['value']],
  ['OPTION', ['selected']],
  ['TEMPLATE', ['content']],
]);

export const DOM: readonly BuiltInReader[] = [
  {
    readsClass: (_, prototype) => hasMembers(prototype, 'isEqualNode'),
    test: (value) => typeof value.nodeType === 'number',
    read: readNode,
    subclassLayers: customLayers,
  },
  {
    readsClass: ({ lineage }, prototype) =>
      LISTS.test(lineage) && hasMembers(prototype, 'item length'),
    read: (list: Iterable<unknown>, { name }) => withItems('list', name, list, [...list]),
    isInternal: (key) => typeof key === 'symbol' || isIndex(key),
  },
];

export function isDomNode(value: object): value is Pick<DomNode, 'nodeType'> {
  return (
    typeof read(value, 'isEqualNode') === 'function' && typeof read(value, 'nodeType') === 'number'
  );
}

/** The prototypes of a custom element. */
function customLayers({ layers }: ClassInfo): readonly object[] {
  const standard = layers.findIndex((layer) =>
    STANDARD_ELEMENT.test(functionName(layer.constructor)),
  );
  return layers.slice(0, max(standard, 0));
}

function readNode(node: DomNode, info: ClassInfo): Shape {
  const isText = node.nodeValue !== null && node.nodeName.startsWith('#');
  if (isText) return withValue('atom', info.name, node, node.nodeValue);

  // happy-dom gives an attribute no nodeName and no nodeValue.
  const isAttribute = node.nodeType === ATTRIBUTE_NODE;
  const shape = withValue('object', info.name, node, isAttribute ? node.name : node.nodeName);
  if (isAttribute) shape.addField('value', node.value);
  else addContent(shape, node);
  if (node.namespaceURI !== HTML && node.namespaceURI) {
    shape.addField('namespaceURI', node.namespaceURI);
  }
  if (customLayers(info).length > 0) {
    // Frameworks hang their bookkeeping on any element, under keys such as `__reactFiber$1`.
    const ownKeys = stringKeys(node).filter((key) => !/^[_$]/.test(key));
    for (const key of ownKeys) shape.addField(key, read(node, key));
  }
  return shape;
}

/** They are looked up by name where that finds them all, as `attributes` keeps a list in the node. */
function attributesOf(node: DomNode): Attribute[] {
  const names = node.getAttributeNames?.() ?? [];
  // An HTML element looks a name up in lower case, and two namespaces may share a name.
  const isFound = (name: string, index: number): boolean =>
    names.indexOf(name) === index && (node.namespaceURI !== HTML || name === name.toLowerCase());
  return names.every(isFound)
    ? names.map((name) => node.getAttributeNode(name))
    : [...node.attributes];
}

/** An attribute's name, and its namespace too if that is not the one that parsing would give it. */
function keyOf({ name, namespaceURI }: Attribute, node: DomNode): string {
  const usual =
    node.namespaceURI === HTML ? undefined : NAMESPACE_BY_PREFIX.get(name.split(':')[0]);
  return (namespaceURI ?? undefined) === usual
    ? name
    : `${name} (${namespaceURI ?? 'no namespace'})`;
}

function addContent(shape: Shape, node: DomNode): void {
  const attributes = attributesOf(node).map((each) => [keyOf(each, node), each.value]);
  if (attributes.length > 0) shape.addField('attributes', Object.fromEntries(attributes));
  // Not through `childNodes`, which makes a live list and keeps it in the node.
  const children: DomNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  if (children.length > 0) shape.addField('childNodes', children);
  // A form takes any other key for the name of a control, so only nodes that have these are asked.
  const rare = node.nodeType === DOCTYPE_NODE ? ['publicId', 'systemId'] : [];
  if (node.nodeName === 'INPUT') rare.push('indeterminate');
  for (const key of ['nodeValue', 'shadowRoot', ...rare]) {
    if (node[key]) shape.addField(key, node[key]);
  }
  for (const key of LIVE_CONTENT.get(node.nodeName) ?? []) shape.addField(key, node[key]);
}
