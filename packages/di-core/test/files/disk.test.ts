import { join } from 'node:path';
import { expect, it } from 'vitest';
import { decodeText } from '../../src/files/decode.ts';
import { Disk } from '../../src/files/disk.ts';
import { withFolder } from '../support/projects.ts';

it.each([0, 511, 512, 2 ** 19 - 1, 2 ** 19, 2 ** 19 + 1])('reads all of a listed file of %i bytes, twice', (size) => {
  const bytes = Buffer.alloc(size, 'abc');
  withFolder({ file: bytes }, (folder) => {
    const disk = new Disk();
    disk.list(folder);
    const isWhole = () => bytes.equals(disk.read(join(folder, 'file'), 2 ** 20));
    expect([isWhole(), isWhole()]).toEqual([true, true]);
  });
});

it('takes a replacement character that is written in UTF-8 for UTF-8', () => {
  expect(decodeText(Buffer.from('a\ufffd\r\né\r'))).toEqual({ text: 'a\ufffd\né\n' });
});
