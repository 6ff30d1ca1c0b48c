import { numberThat } from '../options/checks.ts';
import { wrongType } from '../options/misuse.ts';
import { editDistance as levenshtein } from '../sequence/edit-distance.ts';

const checkMax = numberThat('a number that is not negative', (max) => max >= 0);

/**
 * The Levenshtein distance between two strings, in code points. Past `max` it returns `Infinity`,
 * which for long and unlike strings is far quicker than finding the distance.
 *
 * @example
 * editDistance('kitten', 'sitting'); // 3
 * editDistance('kitten', 'sitting', 2); // Infinity
 */
export function editDistance(a: string, b: string, max?: number): number {
  if (typeof a !== 'string') throw wrongType('The first argument', 'a string', a);
  if (typeof b !== 'string') throw wrongType('The second argument', 'a string', b);
  if (max !== undefined) checkMax(max, 'max');
  return levenshtein(a, b, max);
}
