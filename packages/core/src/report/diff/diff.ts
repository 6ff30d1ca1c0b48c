import type { Excerpt } from '../../render/model.ts';
import { prose } from '../../render/prose.ts';
import { renderDiff } from '../../render/render-diff.ts';
import { dataDiff } from './data.ts';
import { recordsDiff } from './records.ts';
import type { Scene } from '../context.ts';
import { type Finding, summary } from './summary.ts';
import { causeOf } from '../explain/text-details.ts';
import { textDiff } from './text.ts';

export interface Diff {
  readonly excerpt: Excerpt;
  /** How many differences there are, shown or not. */
  readonly count: number;
  findings(): Finding[];
}

export const CHANGED_SINCE =
  'The values differed when they were compared, but not when they were read again for this report: ' +
  'one was changed since, or a getter or matcher gives another answer each time.';

function diffOf(scene: Scene): Diff {
  const { received, expected, settings } = scene;
  const { dataType = 'text' } = settings;
  if (typeof received === 'string' && typeof expected === 'string' && dataType !== 'data') {
    // Equal strings get here when an equality tester says that they differ.
    if (received !== expected) return textDiff(scene, received, expected);
  }
  const records = dataType === 'records' ? recordsDiff(scene) : undefined;
  return records?.excerpt.rows.length ? records : dataDiff(scene);
}

/** The diff of two values that are known to differ. */
export function diffLines(scene: Scene): string[] {
  const { excerpt, count } = diffOf(scene);
  return count === 0 ? prose(CHANGED_SINCE, scene.look) : renderDiff(excerpt, scene.look);
}

/** The diff, then where the differences are, then their cause if it has a name. */
export function diffReport(scene: Scene): string[] {
  const { received, expected, look } = scene;
  const diff = diffOf(scene);
  if (diff.count === 0) return prose(CHANGED_SINCE, look);
  const cause = diff.excerpt.isText
    ? causeLines(scene, received as string, expected as string)
    : [];
  return [
    ...renderDiff(diff.excerpt, look),
    ...summary(diff.count, diff.findings(), look),
    ...cause,
  ];
}

export function causeLines({ look }: Scene, received: string, expected: string): string[] {
  const cause = causeOf(received, expected);
  return cause ? prose(`The texts differ ${cause}.`, look) : [];
}
