import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';

export interface DecodedText {
  text: string;
  /** Set where the bytes were neither plain UTF-8 nor what an XML declaration names. Windows-1252 is a guess. */
  encoding?: 'UTF-8 with a byte-order mark' | 'UTF-16' | 'Windows-1252';
}

const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const CONTROL = /[\x80-\x9f]/g;
const SEQUENCE_OR_CONTROL = new RegExp(`${SEQUENCE.source}|${CONTROL.source}`, 'g');

/** What Windows-1252 has at 0x80–0x9F. Some Node releases decode that label as Latin-1, which has controls there. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The one place where bytes become text. Line ends come out as '\n'. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const decoded = decodeAsWritten(bytes);
  return { ...decoded, text: withUnixLineEnds(decoded.text) };
}

export function withUnixLineEnds(text: string): string {
  // A pattern's `replace` would build the result from a piece for each line, which takes twice as long.
  return text.includes('\r') ? text.split('\r\n').join('\n').replaceAll('\r', '\n') : text;
}

/** With the line ends that the file has. */
export function decodeAsWritten(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: 'UTF-16' };
  const buffer = bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = buffer.toString();
  // The decoder puts U+FFFD for what is not UTF-8.
  if (text.includes('\ufffd') && !isUtf8(buffer)) return decodeLegacy(buffer);
  return text.startsWith('\ufeff') ? { text: text.slice(1), encoding: 'UTF-8 with a byte-order mark' } : { text };
}

function decodeLegacy(buffer: Buffer): DecodedText {
  const declared = declaredDecoder(buffer);
  if (declared && declared.encoding !== 'utf-8' && declared.encoding !== 'windows-1252') {
    return { text: declared.decode(buffer) };
  }
  const latin1 = buffer.toString('latin1');
  const text = latin1.replace(isMostlyUtf8(latin1) ? SEQUENCE_OR_CONTROL : CONTROL, toCharacter).replace(/^\ufeff/, '');
  return declared?.encoding === 'windows-1252' ? { text } : { text, encoding: 'Windows-1252' };
}

/** One pasted byte must not garble the rest of a UTF-8 file. */
function isMostlyUtf8(latin1: string): boolean {
  const sequences = latin1.match(SEQUENCE)?.length ?? 0;
  return sequences >= (latin1.replace(SEQUENCE, '').match(/[\x80-\xff]/g)?.length ?? 0);
}

function toCharacter(bytes: string): string {
  if (bytes.length > 1) return Buffer.from(bytes, 'latin1').toString();
  return WINDOWS_1252_HIGH.charAt(bytes.charCodeAt(0) - 0x80);
}

function declaredDecoder(buffer: Buffer): TextDecoder | undefined {
  const label = /^<\?xml[^>]*\sencoding=["']([\w-]+)/.exec(buffer.toString('latin1', 0, 200))?.[1];
  try {
    return label === undefined || /^utf-?16/i.test(label) ? undefined : new TextDecoder(label);
  } catch {
    return undefined;
  }
}

/** By its byte-order mark, or by the zero bytes that ASCII text has in UTF-16. */
function utf16Order({ 0: a, 1: b, 2: c, 3: d }: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}
