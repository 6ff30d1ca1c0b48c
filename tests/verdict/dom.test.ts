import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { equal, testDistinct, withProperties } from './tables';

const { document, DOMParser } = new JSDOM().window;

function element(html, owner = document) {
  return withProperties(owner.createElement('div'), { innerHTML: html }).firstChild;
}
const elements = (...texts) => texts.map((html) => () => element(html));
const xml = (text) => () => new DOMParser().parseFromString(text, 'text/xml');

testDistinct([
  ['tags', ...elements('<b></b>', '<i></i>', '<p></p>')],
  ['attributes', ...elements('<p>', '<p id="">', '<p id="a">', '<p id="b">', '<p lang="a">')],
  ['children', ...elements('<p>a', '<p>b', '<p>a<br>', '<p><br>a', '<p><!--a-->')],
  ['text and comments', ...elements('a', 'b', '<!--a-->'), () => 'a'],
  ['templates', ...elements('<template>a</template>', '<template>b</template>')],
  [
    'namespaces',
    () => document.createElementNS('urn:a', 'a'),
    () => document.createElementNS('urn:b', 'a'),
    () => document.createElementNS(null, 'a'),
  ],
  [
    'what was typed or ticked',
    () => element('<input>'),
    () => withProperties(element('<input>'), { value: 'a' }),
    () => withProperties(element('<input>'), { checked: true }),
    () => withProperties(element('<input>'), { indeterminate: true }),
  ],
  ['XML', xml('<a/>'), xml('<constructor/>'), xml('<a><?b c?></a>'), xml('<a><?b d?></a>')],
  ['node lists', () => element('<p>a').childNodes, () => element('<p>b').childNodes],
  ['class lists', () => element('<p class=a>').classList, () => element('<p class=b>').classList],
]);

test('attribute order, the parent and the window do not count', () => {
  const attached = document.body.appendChild(element('<p id="a" lang="b">c'));
  expect(equal(attached, element('<p lang="b" id="a">c', new JSDOM().window.document))).toBe(true);
});
