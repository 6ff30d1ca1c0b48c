import { ceil } from '../engine/intrinsics.ts';
import type { Line } from '../text/line.ts';

/** Few enough that two dumps fit side by side. */
export const BYTES_PER_ROW = 8;

export function hexRowCount(bytes: ArrayLike<unknown>): number {
  return ceil(bytes.length / BYTES_PER_ROW);
}

/** `0010: 48 69 00  Hi.`: the offset, the bytes, and those that are printable. */
export function hexRow(bytes: ArrayLike<unknown>, row: number, depth: number): Line {
  const offset = row * BYTES_PER_ROW;
  const values = Array.from((bytes as Uint8Array).subarray(offset, offset + BYTES_PER_ROW));
  const hex = values.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
  const text = values
    .map((byte) => (byte > 32 && byte < 127 ? String.fromCharCode(byte) : '.'))
    .join('');
  const digits = bytes.length > 0x10000 ? 8 : 4;
  const label = `${offset.toString(16).padStart(digits, '0')}: `;
  return {
    depth,
    text: `${label}${hex.padEnd(3 * BYTES_PER_ROW)} ${text}`,
    shorter: [`${label}${hex}  ${text}`, label + hex, label + hex.replace(/(..) (..)/g, '$1$2')],
  };
}
