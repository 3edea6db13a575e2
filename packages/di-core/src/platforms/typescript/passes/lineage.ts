import type { ClassIndex } from '../../../classes/class-index.ts';
import type { ClassInfo } from '../../../classes/class-info.ts';

/** A class and its parents, as far as they can be read. */
export function lineageOf(classes: ClassIndex, name: string | undefined): ClassInfo[] {
  const lineage: ClassInfo[] = [];
  for (let next = name; next !== undefined; next = lineage.at(-1)?.parent) {
    const info = classes.find(next);
    if (!info || lineage.includes(info)) break;
    lineage.push(info);
  }
  return lineage;
}
