import { GraphIndex } from '@di-explorer/core/graph';
import { compileYaml } from '../../../packages/di-core/test/support/projects.ts';
import type { LensInput } from '../src/lenses/lens.ts';
import { filtered } from '../src/state/filtered.ts';
import { parseView } from '../src/state/view.ts';

export function indexOf(yaml: string): GraphIndex {
  return new GraphIndex(compileYaml(yaml, {}));
}

/** What a lens gets for this graph and this hash of the URL. */
export function inputOf(index: GraphIndex, hash = ''): LensInput {
  const view = parseView(hash);
  return { index, view, visible: filtered(index, view).ids };
}

export function lines(count: number, line: (at: number) => string): string {
  return Array.from({ length: count }, (_, at) => line(at)).join('\n');
}
