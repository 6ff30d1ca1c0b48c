import { listed } from '../text/words.ts';
import { cellWidth, visible } from './glyphs.ts';
import type { Hunk, Sheet } from './model.ts';
import { prose } from './prose.ts';

/** More would not fit on the caption's line. */
const MOST_PATHS = 3;

/** A hunk's own heading, if its style has one, and the paths that its changes are in. */
export function hunkHeading(heading: string | undefined, hunk: Hunk, sheet: Sheet): string[] {
  const { options } = sheet;
  const caption = options.isReport && !sheet.isWhole ? captionOf(hunk) : undefined;
  const parts = [heading, caption].filter((part) => part !== undefined);
  const fits = cellWidth(visible(parts.join(' '), options.escapeUnicode)) <= options.width;
  return (fits && parts.length > 0 ? [parts.join(' ')] : parts).flatMap((line) =>
    prose(line, options),
  );
}

function captionOf(hunk: Hunk): string | undefined {
  const paths = new Set<string>();
  for (const { place } of hunk) {
    if (place) paths.add(place());
    if (paths.size > MOST_PATHS) return `from ${[...paths][0]} on:`;
  }
  return paths.size > 0 ? `in ${listed([...paths], 'and')}:` : undefined;
}
