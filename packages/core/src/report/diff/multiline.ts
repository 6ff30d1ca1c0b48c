import { comma, type Placed } from '../../dump/printer.ts';
import { functionLines } from '../../dump/syntax.ts';
import { max } from '../../engine/intrinsics.ts';
import type { Budget } from '../../sequence/align.ts';
import { quote } from '../../text/escape.ts';
import type { Line } from '../../text/line.ts';
import type { Side } from '../../value/shape.ts';
import type { ReportContext } from '../context.ts';
import { oneLine } from './blocks.ts';
import type { ExcerptBuilder } from './excerpt.ts';
import { addLineBlocks, lineKeys, lineOfKey } from './text.ts';

type Pair = Readonly<Record<Side, Placed>>;

/** Diffs two strings or two functions inside data by their lines, if that helps, and says if it did. */
export function addMultilineBlocks(
  context: ReportContext,
  pair: Pair,
  excerpt: ExcerptBuilder,
  budget: Budget,
): boolean {
  const isString = typeof pair.received.value === 'string';
  if (typeof pair.received.value !== typeof pair.expected.value) return false;
  const keys = { received: keysOf(pair.received.value), expected: keysOf(pair.expected.value) };
  if (max(keys.received.length, keys.expected.length) < 2) return false;
  if (keys.received.join('\n') === keys.expected.join('\n')) return false;

  const label = context.printer.label(pair.received).trimEnd();
  if (label !== '') {
    const line = oneLine(() => ({ depth: pair.received.depth, text: label }));
    excerpt.add({ changed: false, received: line, expected: line });
  }
  const lineAt = (side: Side, index: number): Line => {
    const key = keys[side][index];
    const depth = pair[side].depth + (label === '' ? 0 : 1);
    const end = index === keys[side].length - 1 ? comma(pair[side]) : isString ? ' +' : '';
    return isString
      ? { depth, text: quote(lineOfKey(key)) + end, origin: 1 }
      : { depth, text: key + end };
  };
  addLineBlocks(excerpt, keys, lineAt, budget);
  return true;
}

function keysOf(value: unknown): string[] {
  if (typeof value === 'function') return functionLines(value);
  if (typeof value !== 'string') return [];
  // An empty string is still one literal.
  return value === '' ? ['\n'] : lineKeys(value);
}
