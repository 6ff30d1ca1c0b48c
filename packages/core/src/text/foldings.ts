/** A value of the option `ignoreText`. */
export type IgnoredText =
  | 'lineEndings'
  | 'trailingWhitespace'
  | 'whitespace'
  | 'case'
  | 'normalization'
  | 'invisible'
  | 'ansi';

/** Maps texts that differ in one way, and only those, to the same text. */
export type Fold = (text: string) => string;

export interface Folding {
  readonly option: IgnoredText;
  /** What a report calls the difference. */
  readonly name: string;
  readonly fold: Fold;
}

/** The pattern of a terminal's control code, without the letter that ends it. */
export const CODE_START: string = String.raw`\u001b\[[\d;:]*`;
export const COLOUR_CODE: RegExp = new RegExp(`${CODE_START}m`, 'g');

function replacing(pattern: RegExp, replacement: string = ''): Fold {
  return (text) => text.replace(pattern, replacement);
}

/** Unicode's case folding: `ß` is `SS` and `ς` is `σ`, but the dotless `ı` is not an `i`. */
function foldCase(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^ -~ı]+/g, (letters) => letters.toUpperCase().toLowerCase())
    .replaceAll('ς', 'σ');
}

/** In the order that they apply: what is removed first may hide a space or an accent. */
export const FOLDINGS: readonly Folding[] = [
  { option: 'ansi', name: 'terminal colour codes', fold: replacing(COLOUR_CODE) },
  { option: 'invisible', name: 'a byte-order mark', fold: replacing(/^\ufeff/) },
  {
    option: 'invisible',
    name: 'zero-width characters',
    // Not the joiners, which change how an emoji or a Persian word looks.
    fold: replacing(
      /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]|(?!^)\ufeff/g,
    ),
  },
  { option: 'lineEndings', name: 'line endings (CRLF, CR or LF)', fold: replacing(/\r\n?/g, '\n') },
  {
    option: 'trailingWhitespace',
    name: 'trailing whitespace',
    // Each look-behind keeps a long run of blanks from taking quadratic time.
    fold: replacing(
      /(?<![\t \u00a0\u2000-\u200a\u202f\u3000])[\t \u00a0\u2000-\u200a\u202f\u3000]+(?![^\r\n])/g,
    ),
  },
  {
    option: 'trailingWhitespace',
    name: 'blank lines at the end',
    fold: replacing(/(?<![\r\n])(\r\n?|\n)[\r\n]*$/, '$1'),
  },
  { option: 'trailingWhitespace', name: 'the final newline', fold: replacing(/(?:\r\n?|\n)$/) },
  { option: 'whitespace', name: 'no-break spaces', fold: replacing(/[\u00a0\u2007\u202f]/g, ' ') },
  {
    option: 'whitespace',
    name: 'white space',
    fold: (text) => text.replace(/(?:[^\S\ufeff]|\u0085)+/g, ' ').replace(/^ | $/g, ''),
  },
  { option: 'case', name: 'letter case', fold: foldCase },
  {
    option: 'normalization',
    name: 'Unicode normalisation (composed or decomposed accents)',
    fold: (text) => text.normalize('NFC'),
  },
];

/** All the foldings of these options as one; nothing if there are none. */
export function foldFor(options: readonly IgnoredText[]): Fold | undefined {
  if (options.length === 0) return undefined;
  const foldings = FOLDINGS.filter(({ option }) => options.includes(option));
  return (text) => foldings.reduce((folded, { fold }) => fold(folded), text);
}
