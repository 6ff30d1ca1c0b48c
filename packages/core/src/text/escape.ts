import { once } from '../engine/once.ts';

// Characters that print as nothing, as a blank that passes for a space, or as a terminal command.
// A combining mark with no letter to sit on would land on a quote or a border.
const HIDDEN = String.raw`[[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]--[ ]]|(?<![\p{L}\p{M}\p{N}\p{S}])[\p{M}\p{Emoji_Modifier}]`;
// Emoji are built from joiners and selectors, which must stay as they are.
const EMOJI = String.raw`(?=\p{Emoji}[\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}])\p{RGI_Emoji}`;
const emojiOrHidden = once(() => new RegExp(`(${EMOJI})|${HIDDEN}`, 'gv'));
const NOT_PLAIN = /[^ -~]/u;
const EVERY_NOT_PLAIN = /[^ -~]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

function escapeCharacter(character: string): string {
  const hex = character.codePointAt(0)!.toString(16);
  return (
    SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`)
  );
}

export function isPlainAscii(text: string): boolean {
  return !NOT_PLAIN.test(text);
}

/** Writes every character that a reader could not see as an escape. */
export function escapeHidden(text: string): string {
  if (isPlainAscii(text)) return text;
  return text.replace(emojiOrHidden(), (match, emoji?: string) => emoji ?? escapeCharacter(match));
}

export function escapeNonAscii(text: string): string {
  return text.replace(EVERY_NOT_PLAIN, escapeCharacter);
}

/** A string as a single-quoted literal. */
export function quote(text: string): string {
  return `'${escapeHidden(text.replace(/['\\]/g, '\\$&'))}'`;
}
