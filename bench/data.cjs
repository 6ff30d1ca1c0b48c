// Seeded inputs. Each maker returns a received and an expected value that share no object.

const { letters, seeded } = require('../tests/limits/cases.cjs');

exports.numbers = (length, List) => {
  const random = seeded(1);
  const received = List.from({ length }, () => random(1e9) / 1e6);
  return [received, received.map((value) => value + 1e-9)];
};

function recordList(count) {
  const random = seeded(2);
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `user ${random(1e6)}`,
    active: random(2) === 1,
    tags: [`t${random(50)}`, `t${random(50)}`],
    address: {
      city: `city ${random(500)}`,
      geo: { lat: random(9e6) / 1e5, lon: random(18e6) / 1e5 },
    },
  }));
}

exports.records = (count) => [recordList(count), recordList(count)];

exports.recordsWithOneChange = (count) => {
  const [received, expected] = exports.records(count);
  received[count >> 1].address.geo.lat += 1;
  return [received, expected];
};

exports.reversedSets = (count) => {
  const members = () => Array.from({ length: count }, (_, id) => ({ id, name: `item ${id}` }));
  return [new Set(members()), new Set(members().toReversed())];
};

function lines(count, word) {
  const random = seeded(3);
  return Array.from({ length: count }, (_, index) => `${word} ${index}: value ${random(1e6)}`);
}

const texts = (...lists) => lists.map((list) => `${list.join('\n')}\n`);

exports.shuffledLines = (count) => {
  const random = seeded(4);
  const shuffled = lines(count, 'line');
  for (let index = count - 1; index > 0; index--) {
    const other = random(index + 1);
    [shuffled[index], shuffled[other]] = [shuffled[other], shuffled[index]];
  }
  return texts(lines(count, 'line'), shuffled);
};

exports.differentLines = (count) => texts(lines(count, 'line'), lines(count, 'row'));

/** Replaces, inserts and deletes in turn, at random places. */
function edited(items, edits, newItem) {
  const random = seeded(5);
  const result = [...items];
  for (let edit = 0; edit < edits; edit++) {
    const added = edit % 3 === 2 ? [] : [newItem(edit)];
    result.splice(random(result.length), edit % 3 === 1 ? 0 : 1, ...added);
  }
  return result;
}

exports.editedLines = (count, edits) =>
  texts(
    lines(count, 'line'),
    edited(lines(count, 'line'), edits, (edit) => `edit ${edit}`),
  );

exports.editedText = (length, edits) => {
  const text = letters(length, 6);
  return [text, edited(text, edits, () => '#').join('')];
};

/** Two owners whose members point back to them. One member differs. */
exports.owners = (count) =>
  ['changed', 'same'].map((word) => {
    const owner = { members: new Set() };
    for (let id = 0; id < count; id++) {
      owner.members.add({ owner, sku: `${id === count >> 1 ? word : 'sku'} ${id}` });
    }
    return owner;
  });
