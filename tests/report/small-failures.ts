// Ordinary small failures. Each is [received, expected], and options where it needs some.

import { JSDOM } from 'jsdom';
import { DateTime } from 'luxon';

class Cat {
  name = 'Rex';
}
class Dog {
  name = 'Rex';
}

const html = (markup) => JSDOM.fragment(markup).firstChild;
const user = { id: 7, name: 'Ada', email: 'ada@example.com', admin: false };
const order = {
  id: 'o-1',
  status: 'paid',
  customer: user,
  lines: [
    { sku: 'A', count: 1 },
    { sku: 'B', count: 2 },
  ],
};
const inTokyo = (hour) => DateTime.utc(2024, 1, 15, hour).setZone('Asia/Tokyo');

export const SMALL_FAILURES = {
  'A wrong number': [4, 5],
  'A wrong word': ['pending', 'paid'],
  'A wrong field': [{ ...user, admin: true }, user],
  'A wrong field, deep down': [{ ...order, customer: { ...user, id: 8 } }, order],
  'A missing key': [
    { id: 7, name: 'Ada' },
    { id: 7, name: 'Ada', admin: false },
  ],
  'A missing item': [
    ['red', 'blue'],
    ['red', 'green', 'blue'],
  ],
  'An extra record': [[user, order], [user]],
  'An empty string': ['', 'test'],
  'An empty list': [[], [1, 2]],
  'undefined for an object': [undefined, order],
  'null for undefined': [{ next: null }, { next: undefined }],
  'A string for a number': [{ id: '7' }, { id: 7 }],
  'Another class': [new Cat(), new Dog()],
  'A subset': [order, { status: 'open', customer: { name: 'Ada' } }, { partial: true }],
  'One more wrapper': [{ data: order }, order],
  'A member of a Set': [
    new Set([user, { ...user, id: 8, name: 'Bo' }]),
    new Set([user, { ...user, id: 8, name: 'Bob' }]),
  ],
  'A value in a Map': [new Map([['retries', 2]]), new Map([['retries', 3]])],
  'Another date': [new Date('2024-01-15T10:00Z'), new Date('2024-01-15T09:00Z')],
  'A date in a zone': [{ at: inTokyo(1) }, { at: inTokyo(0) }],
  'Another error': [new TypeError('no id'), new TypeError('no name')],
  'A DOM node for null': [html('<button class="primary" disabled>Save</button>'), null],
  'A DOM node with one more child': [
    html('<ul><li>One</li><li class="new">Two</li></ul>'),
    html('<ul><li>One</li></ul>'),
  ],
  'A sum of floats': [{ total: 0.1 + 0.2 }, { total: 0.3 }],
};
