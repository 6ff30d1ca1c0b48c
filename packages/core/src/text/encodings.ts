// Bytes are strings of the characters 0 to 255 here, which is also how Latin-1 reads them. Not every
// host has a TextDecoder: jsdom has none.

const { fromCharCode } = String;

/** The characters that Windows and browsers give to the bytes from 0x80 on, and call Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** As much of a UTF-8 sequence as is well formed, or a stray byte. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]?|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{0,2}|[\x80-\xff]/g;

export function utf8Bytes(text: string): string {
  return unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')));
}

export function utf16Bytes(text: string, end: 'little' | 'big'): string {
  return text.replace(/[^]/g, (unit) => {
    const [high, low] = [unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff];
    return end === 'little' ? fromCharCode(low, high) : fromCharCode(high, low);
  });
}

export function asUtf8(bytes: string): string {
  return bytes.replace(SEQUENCE, (sequence) => {
    const length = sequence < '\xe0' ? 2 : sequence < '\xf0' ? 3 : 4;
    return sequence.length === length ? decodeURIComponent(escape(sequence)) : '\ufffd';
  });
}

export function asWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}
