export interface DecodedText {
  text: string;
  /** Set where the bytes were not plain UTF-8. */
  encoding?: 'UTF-8 with a byte-order mark' | 'UTF-16' | 'Windows-1252';
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** What Windows-1252 has at 0x80–0x9F. Some Node releases decode that label as Latin-1, which has controls there. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The one place where bytes become text. Line ends come out as '\n'. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const decoded = decodeBytes(bytes);
  return decoded.text.includes('\r') ? { ...decoded, text: decoded.text.replace(/\r\n?/g, '\n') } : decoded;
}

function decodeBytes(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: 'UTF-16' };
  try {
    const text = strictUtf8.decode(bytes);
    return text.startsWith('\ufeff') ? { text: text.slice(1), encoding: 'UTF-8 with a byte-order mark' } : { text };
  } catch {
    const latin1 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    const text = latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
    return { text, encoding: 'Windows-1252' };
  }
}

/** By its byte-order mark, or by the zero bytes that ASCII text has in UTF-16. */
function utf16Order([a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}
