import { closeSync, openSync, readSync } from 'node:fs';

const scratch = Buffer.allocUnsafeSlow(2 ** 16);

/**
 * A regular file's bytes, valid until the next call; `undefined` for a larger file. With thousands of small files,
 * asking for each one's size and allocating its buffer costs more than the reading.
 */
export function readSmallFile(path: string): Buffer | undefined {
  const descriptor = openSync(path, 'r');
  try {
    for (let length = 0; length < scratch.length; ) {
      const count = readSync(descriptor, scratch, length, scratch.length - length, null);
      if (count === 0) return scratch.subarray(0, length);
      length += count;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}
