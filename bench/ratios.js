import { collect, collectTopic, HOSTS } from './collect.js';
import { median } from './measure.cjs';
import { figure, ms, printHeadings, printRow } from './tables.js';

export const TYPICAL_FILE = 'typical-file';

const medians = (results) => ({
  ...results[0],
  time: median(results.map(({ time }) => time)),
  peerTime: median(results.map(({ peerTime }) => peerTime)),
});

/** The first calls of one contest, from several fresh processes: a result for each peer. */
function coldResults(host, topic, work) {
  const runs = Array.from({ length: process.env.BENCH_QUICK ? 1 : 5 }, () =>
    collectTopic(host, topic, { BENCH_FIRST_CALL: work }),
  );
  return runs[0].map((_, peer) => ({ ...medians(runs.map((run) => run[peer])), call: 'first' }));
}

function contestResults(host, topic) {
  const warm = collectTopic(host, topic).map((result) => ({ ...result, call: 'warm' }));
  const coldWorks = new Set(warm.filter(({ cold }) => cold).map(({ work }) => work));
  return [...[...coldWorks].flatMap((work) => coldResults(host, topic, work)), ...warm];
}

/** Runs the typical test file nine times, and gives the median time of its set-up and of the whole. */
function typicalFile(runner, BENCH_MATCHER, BENCH_SET_UP = '') {
  const files = collect(HOSTS[runner].args, { BENCH_MATCHER, BENCH_SET_UP });
  return {
    setUp: median(files.map(({ setUp }) => setUp)),
    whole: median(files.map(({ setUp, assertions }) => setUp + assertions)),
  };
}

function typicalFileResults(runner) {
  if (runner === 'node') return [];
  const ours = typicalFile(runner, 'toEqualOrDiff', `@nearmatch/${runner}`);
  return [
    {
      work: 'A typical test file: the set-up and 24 small assertions',
      peer: 'toEqual',
      aim: runner === 'jest' ? 1 / 2 : 1 / 9,
      time: ours.whole,
      peerTime: typicalFile(runner, 'toEqual').whole,
    },
    {
      work: 'Loading the set-up, per test file',
      peer: 'jest-extended',
      aim: 2,
      time: ours.setUp,
      peerTime: typicalFile(runner, 'toEqual', 'jest-extended/all').setUp,
    },
  ].map((result) => ({ ...result, call: 'first' }));
}

function cell(result) {
  if (!result) return '';
  const { time, peerTime, aim } = result;
  const ratio = peerTime / time;
  return `${figure(ratio)}× (${figure(time)} / ${ms(peerTime)})${ratio < aim ? ' **short**' : ''}`;
}

function printTopic(topic, hosts) {
  const rows = new Map();
  for (const host of hosts) {
    // Most topics cannot so much as load without a runner.
    if (host === 'node' && rows.size > 0 && ![...rows.values()].some(({ node }) => node)) continue;
    for (const result of topic === TYPICAL_FILE
      ? typicalFileResults(host)
      : contestResults(host, topic)) {
      const key = [result.work, result.call, result.peer].join('\n');
      if (!rows.has(key)) rows.set(key, { ...result, byHost: {} });
      rows.get(key).byHost[host] = result;
    }
  }
  for (const { work, call, peer, byHost } of rows.values()) {
    const aims = new Set(Object.values(byHost).map(({ aim }) => `${figure(aim)}×`));
    printRow([work, call, peer, [...aims].join(', '), ...hosts.map((host) => cell(byHost[host]))]);
  }
}

export function printRatios(topics, hosts) {
  printHeadings(['Work', 'Call', 'Peer', 'Aim', ...hosts.map((host) => HOSTS[host].heading)]);
  for (const topic of topics) printTopic(topic, hosts);
}
