import { Gunzip, gzipSync, strToU8 } from 'fflate';
import { LIMITS } from '../../model/limits.ts';
import { SnapshotError } from './snapshot-error.ts';

/** Small, since one chunk can unpack to a thousand times its size before the limit is checked. */
const CHUNK_BYTES = 8192;

/** Gzip in base64. Pure JavaScript and no timestamp, so Node and every browser give the same bytes. */
export function pack(text: string): string {
  const bytes = gzipSync(strToU8(text), { level: 9, mtime: 0 });
  return btoa(chunksOf(bytes).reduce((binary, chunk) => binary + String.fromCharCode(...chunk), ''));
}

export function unpack(base64: string): string {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  const gunzip = new Gunzip((bytes, isLast) => {
    size += bytes.length;
    if (size > LIMITS.snapshotBytes) {
      throw new SnapshotError(`The snapshot unpacks to more than ${LIMITS.snapshotBytes / 2 ** 20} MB.`);
    }
    text += decoder.decode(bytes, { stream: !isLast });
  });
  try {
    const chunks = chunksOf(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
    for (const chunk of chunks) gunzip.push(chunk, chunk === chunks.at(-1));
  } catch (error) {
    if (error instanceof SnapshotError) throw error;
    throw new SnapshotError('The snapshot is damaged: the data inside this page cannot be unpacked.');
  }
  return text;
}

function chunksOf(bytes: Uint8Array): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, place) =>
    bytes.subarray(place * CHUNK_BYTES, (place + 1) * CHUNK_BYTES),
  );
}
