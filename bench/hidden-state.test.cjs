const { z } = require('zod');
const { assertEqual, contest } = require('./contest.cjs');

const fields = () => Array.from({ length: 100 }, (_, index) => [`field${index}`, z.string()]);
const schema = () => z.object(Object.fromEntries(fields()));

contest('Two equal Zod schemas of 100 fields', () => [schema(), schema()], assertEqual, {
  toStrictEqual: [0.1, (a, b) => void expect(a).toStrictEqual(b)],
});

class ListNode {
  constructor(value, next) {
    this.value = value;
    this.next = next;
  }
  *[Symbol.iterator]() {
    yield this.value;
    for (let node = this.next; node !== null; node = node.next) yield node.value;
  }
}

function linkedList(length) {
  let head = null;
  for (let value = 0; value < length; value++) head = new ListNode(value, head);
  return head;
}

const linkedLists = (length) => [linkedList(length), linkedList(length)];

contest(
  'A linked list of 20,000 iterable nodes',
  () => [linkedLists(20_000), Array.from({ length: 10 }, () => linkedLists(2000))],
  (whole) => assertEqual(...whole),
  { 'ten times 2,000': [0.67, (_, tenths) => tenths.forEach((pair) => assertEqual(...pair))] },
);
