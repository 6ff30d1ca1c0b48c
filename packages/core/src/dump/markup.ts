// A report shows a whole DOM node as its markup, which is how its reader wrote it.

import { isObject } from '../engine/intrinsics.ts';
import { escapeHidden } from '../text/escape.ts';
import { shortened } from '../text/words.ts';
import type { DisplayReader } from '../value/display-reader.ts';
import { isDomNode } from '../value/readers/dom.ts';
import type { Shape } from '../value/shape.ts';

/** These HTML elements have no end tag. */
const VOID_ELEMENT = /^(?:AREA|BASE|BR|COL|EMBED|HR|IMG|INPUT|LINK|META|SOURCE|TRACK|WBR)$/;
const [ELEMENT, TEXT, COMMENT, DOCUMENT_FRAGMENT] = [1, 3, 8, 11];
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };

/** Whether a report shows this value on one line, as markup. A text by itself reads better quoted. */
export function isShownAsMarkup(value: object, shapes: DisplayReader): boolean {
  const hasName = shapes.isForReport && typeof shapes.shapeOf(value).value === 'string';
  return hasName && isDomNode(value) && value.nodeType === ELEMENT;
}

/** About `room` characters of it. Each level takes some, so that bounds the recursion too. */
export function markupOf(element: object, shapes: DisplayReader, room: number): string {
  return escapeHidden(nodeText(shapes.shapeOf(element), shapes, room));
}

function nodeText(shape: Shape, shapes: DisplayReader, room: number): string {
  const { source, keys, fields } = shape;
  const value = String(shape.value);
  const nodeType = isDomNode(source) ? source.nodeType : undefined;
  if (nodeType === TEXT) return shortened(escaped(value, /[&<]/g), room);
  if (nodeType === COMMENT) return `<!--${shortened(value, room)}-->`;

  const name = keys.includes('namespaceURI') ? value : value.toLowerCase();
  const attributes = Object.entries(
    (fields[keys.indexOf('attributes')] ?? {}) as Record<string, string>,
  )
    .map(([key, text]) => ` ${key}="${escaped(text, /[&"]/g)}"`)
    .join('');
  const start = nodeType === DOCUMENT_FRAGMENT ? '' : `<${name}${shortened(attributes, room)}>`;
  let content = '';
  for (const child of (fields[keys.indexOf('childNodes')] ?? []) as unknown[]) {
    const left = room - start.length - content.length;
    if (left <= 0 || !isObject(child)) {
      content += content.endsWith('...') ? '' : '...';
      break;
    }
    content += nodeText(shapes.shapeOf(child), shapes, left);
  }
  const hasEnd = start !== '' && (content !== '' || !VOID_ELEMENT.test(value));
  return start + content + (hasEnd ? `</${name}>` : '');
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => ENTITIES[character]);
}
