import { randomBytes } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { beforeSignalEnds } from '../signals.ts';
import { UsageError } from './exit.ts';

const CAUSES = new Map([
  ['ENOENT', 'its folder does not exist'],
  ['ENOTDIR', 'its folder does not exist'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the file system is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EFBIG', 'it would be larger than this system allows'],
]);

/** Writes a whole new file beside the old one and then swaps them, so a failure leaves the old one as it was. */
export async function writeFileAtomically(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw new UsageError(`Cannot write "${path}": it is not a regular file.`);
  const draft = join(dirname(target), `.di-explorer-${randomBytes(6).toString('hex')}.tmp`);
  const callOff = beforeSignalEnds(() => rmSync(draft, { force: true }));
  try {
    // Synchronous, so that a signal finds the draft either whole or not begun.
    writeFileSync(draft, text, { flag: 'wx', mode: old?.mode, flush: true });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot write "${path}": ${CAUSES.get(code) ?? message}.`);
  } finally {
    callOff();
  }
}
