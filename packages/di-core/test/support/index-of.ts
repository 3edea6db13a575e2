import { GraphIndex } from '../../src/graph/index.ts';
import type { CompileOptions } from '../../src/projects/index.ts';
import { compileFiles, compileYaml, type Files } from './projects.ts';

/** Compiles one `config/services.yaml`, or several files, as part of a larger container unless told otherwise. */
export function indexOf(config: string | Files, options: CompileOptions = {}): GraphIndex {
  return new GraphIndex(typeof config === 'string' ? compileYaml(config, options) : compileFiles(config, options));
}
