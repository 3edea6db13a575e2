import { GraphIndex } from '../../src/graph/graph-index.ts';
import { type LensInput, lensInput } from '../../src/graph/views/lens.ts';
import { parseView } from '../../src/graph/views/view.ts';
import { compileYaml } from './projects.ts';

export function indexOf(yaml: string): GraphIndex {
  return new GraphIndex(compileYaml(yaml, {}));
}

/** What a lens gets for this graph and this hash of the URL. */
export function inputOf(index: GraphIndex, hash = ''): LensInput {
  return lensInput(index, parseView(hash));
}

export function lines(count: number, line: (at: number) => string): string {
  return Array.from({ length: count }, (_, at) => line(at)).join('\n');
}
