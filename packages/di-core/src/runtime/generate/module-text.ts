import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isProjectModule } from '../../classes/typescript/export-name.ts';
import type { TypeScriptReader } from '../../classes/typescript/typescript-reader.ts';
import type { Compilation } from '../../compiler/compilation.ts';
import type { Plan } from '../plan/plan.ts';
import { generateModule } from './generate-module.ts';

const LIBRARIES = ['di-explorer', '@di-explorer/core'];

/** The text of the module that is to stand at `output`, in the habits of its project. */
export function moduleText(compilation: Compilation, plan: Plan, sources: TypeScriptReader, output: string): string {
  const { root } = sources;
  return generateModule(compilation, plan, {
    root,
    output,
    library: libraryOf(root),
    keepsExtensions: sources.importsWithTypeScriptExtensions(),
    isPlainCommonJs: (module) => !isProjectModule(module) && sources.isPlainCommonJs(module),
    targetOf: (name) => sources.importTarget(name),
  });
}

/** The one of our packages that the project needs when it runs, or else has installed. */
function libraryOf(root: string): string {
  const manifest = readManifest(join(root, 'package.json'));
  const listed = [manifest.dependencies, manifest.devDependencies].flatMap((list) =>
    LIBRARIES.filter((name) => list?.[name]),
  );
  for (let folder = root; listed.length === 0 && folder !== dirname(folder); folder = dirname(folder)) {
    listed.push(...LIBRARIES.filter((name) => existsSync(join(folder, 'node_modules', name))));
  }
  return listed[0] ?? 'di-explorer';
}

function readManifest(path: string): Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>> {
  try {
    return Object(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return {};
  }
}
