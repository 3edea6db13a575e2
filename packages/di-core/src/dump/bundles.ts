import type { Builder } from '../model/builder.ts';
import { type Item, isCollection, type Value } from '../model/value.ts';

export interface Bundle {
  namespace: string;
  /** Relative to the project, with '/'. Absent for a bundle outside it. */
  folder?: string;
}

/** The bundles that the kernel had when it wrote the dump. */
export function bundlesOf({ parameters }: Builder): Bundle[] {
  return itemsIn(parameters.get('kernel.bundles_metadata')?.value).map(({ value }) => {
    const field = (name: string): string => String(itemsIn(value).find(({ key }) => key === name)?.value ?? '');
    const path = field('path').replaceAll('\\', '/');
    // A vendor folder may have been mounted or linked from elsewhere.
    const folder = path.startsWith('./') ? path.slice(2) : /(?<=\/)vendor\/.+$/.exec(path)?.[0];
    return { namespace: field('namespace'), folder: folder?.split('/').includes('..') ? undefined : folder };
  });
}

function itemsIn(value: Value | undefined): Item[] {
  return value !== undefined && isCollection(value) ? value.items : [];
}
