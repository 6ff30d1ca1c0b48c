import type { Excerpt, RenderOptions } from '../../render/model.ts';
import { prose } from '../../render/prose.ts';
import { counted, grouped, listed } from '../../text/words.ts';

/** How many differences are named below a diff. */
export const NAMED = 5;

export interface Finding {
  readonly place: string;
  readonly detail: string | undefined;
}

export interface Diff {
  readonly excerpt: Excerpt;
  /** How many differences there are, shown or not. */
  readonly count: number;
  findings(): Finding[];
}

/** `2 differences, at .a and .b`; a line for each if there is more to say about them. */
export function summary(
  count: number,
  first: readonly Finding[],
  renderOptions: RenderOptions,
): string[] {
  const total = counted(count, 'difference');
  const named = first.map(({ place, detail }) => (detail ? `${place}: ${detail}` : place));
  const more = count > first.length ? [`${grouped(count - first.length)} more`] : [];
  const fitsSentence = count === 1 || named.every((text) => !/[,:] /.test(text));
  if (fitsSentence)
    return prose(`${total}, at ${listed([...named, ...more], 'and')}`, renderOptions);
  // A line that started with "at" would be taken for part of the stack trace.
  const lines = [...named, ...more.map((text) => `and ${text}`)].map((text) => `  ${text}`);
  return [`${total}, at:`, ...lines].flatMap((line) => prose(line, renderOptions));
}
