import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** What this thread holds on to after a full collection. */
export function retainedBytes() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  // The second collection finishes freeing the buffers that the first found dead.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
