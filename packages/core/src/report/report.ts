import { topSpot } from '../tour/location.ts';
import { type Fact, facts, prose } from '../render/prose.ts';
import { renderDiff } from '../render/render-diff.ts';
import { ApproxRule } from '../tolerance/approx-rule.ts';
import { causeLines, diffReport } from './diff/diff.ts';
import { editLines } from './diff/edits.ts';
import { explain } from './explain/distance.ts';
import type { Explanation } from './explain/explanation.ts';
import type { Scene } from './context.ts';
import {
  bothValues,
  closenessReport,
  equalReport,
  structureReport,
} from './numbers/structure-report.ts';
import { textDiff } from './diff/text.ts';

/** Why two values do not match or, if they `pass`, how near they are. */
export function report(scene: Scene, pass: boolean): string[] {
  const { received, expected, comparer } = scene;
  const { loose, tolerant } = comparer.rules;
  if (!pass && !loose) return diffReport(scene);
  if (!tolerant) return equalReport(scene);

  const measured = explain(scene, topSpot(received, expected));
  if (measured) return leafReport(scene, measured, pass);
  return pass ? closenessReport(scene) : structureReport(scene);
}

function leafReport(
  scene: Scene,
  { difference, allowed, derivation, notes }: Explanation,
  pass: boolean,
): string[] {
  const { comparer, look } = scene;
  const limit: Fact = ['Allowed', derivation ? `${allowed} (${derivation})` : allowed];
  const { leaves } = comparer.rules;
  const reading =
    leaves instanceof ApproxRule &&
    leaves.read(comparer.operand(scene.received), comparer.operand(scene.expected));
  if (!reading || reading.as !== 'string') {
    const advice = pass ? [] : notes.flatMap((note) => prose(note, look));
    return [...facts([...bothValues(scene), ['Difference', difference], limit], look), ...advice];
  }

  const { received, expected } = reading;
  const figures: Fact[] = [['Distance', difference], limit];
  if (received === expected) return facts([...bothValues(scene), ...figures], look);
  return [
    ...facts(figures, look),
    ...renderDiff(textDiff(scene, received, expected).excerpt, look),
    ...editLines(received, expected, look),
    ...causeLines(scene, received, expected),
  ];
}

export function wrongKindReport(scene: Scene, complaint: string): string[] {
  return [...prose(complaint, scene.look), ...facts(bothValues(scene), scene.look)];
}
