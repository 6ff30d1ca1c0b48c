// `npm run bench [-- <word>...]` prints the tables of docs/performance.md. The words combine:
//
//   ratios, limits, scale   only these tables
//   <topic>, typical-file   only these ratios; a topic is a file, <topic>.test.cjs
//   jest, vitest, node      only these columns of the ratios
//   quick                   the ratios, from fewer rounds
//   cpu                     count processor time, which suffers less on a busy machine

import { readdirSync } from 'node:fs';
import { collect, collectTopic, HOSTS } from './collect.js';
import { printRatios, TYPICAL_FILE } from './ratios.js';
import scaledWorks from './scale.cjs';
import { figure, ms, printHeadings, printRow } from './tables.js';

const LIMIT_MILLISECONDS = 5000;
const TABLES = ['ratios', 'limits', 'scale'];
const TOPIC_FILES = readdirSync(import.meta.dirname)
  .map((file) => /^(.+)\.test\.cjs$/.exec(file)?.[1])
  .filter((topic) => topic && topic !== 'limits');
// The rows that most suites are like come first.
const TOPICS = [...new Set([TYPICAL_FILE, 'small-values', ...TOPIC_FILES])];

function printLimits() {
  const [jest, vitest] = ['jest', 'vitest'].map((runner) => collectTopic(runner, 'limits'));
  const cell = ({ time }) => ms(time) + (time > LIMIT_MILLISECONDS ? ' **over**' : '');
  printHeadings(['Input', 'Outcome', 'In Jest', 'In Vitest']);
  jest.forEach((row, index) => printRow([row.name, row.outcome, cell(row), cell(vitest[index])]));
}

function printScale() {
  const memory = ({ megabytes }) =>
    megabytes === undefined ? 'unknown' : `${Math.round(megabytes)} MB`;
  printHeadings(['Work', 'Time', 'At ten times the size', 'Growth', 'Peak memory', 'At ten times']);
  for (const work of scaledWorks) {
    const [usual, tenfold] = ['1', '10'].map(
      (factor) => collect(['--expose-gc', 'scale.cjs', work, factor])[0],
    );
    const growth = `${figure(tenfold.time / usual.time)}×`;
    printRow([work, ms(usual.time), ms(tenfold.time), growth, memory(usual), memory(tenfold)]);
  }
}

const words = process.argv.slice(2);
const known = [...TABLES, ...TOPICS, ...Object.keys(HOSTS), 'quick', 'cpu'];
const unknown = words.find((word) => !known.includes(word));
if (unknown) throw new Error(`Unknown word '${unknown}': choose from ${known.join(', ')}`);

const asked = (choices) => choices.filter((choice) => words.includes(choice));
const askedOrAll = (choices) => (asked(choices).length > 0 ? asked(choices) : choices);

if (words.includes('quick')) process.env.BENCH_QUICK = '1';
if (words.includes('cpu')) process.env.BENCH_CPU = '1';
if (asked([...TOPICS, ...Object.keys(HOSTS), 'quick']).length > 0) words.push('ratios');

const tables = askedOrAll(TABLES);
if (tables.includes('ratios')) printRatios(askedOrAll(TOPICS), askedOrAll(Object.keys(HOSTS)));
if (tables.includes('limits')) printLimits();
if (tables.includes('scale')) printScale();
