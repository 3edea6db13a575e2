import { join } from 'node:path';
import { providerOf } from '../compiler/output/providers.ts';
import type { LoadContext } from '../config/context.ts';
import type { Graph } from '../graph/types.ts';

const REGISTRATION = /->(?:register|autowire|setDefinition|setAlias|set|alias)\(\s*(['"])([^'"$]+)\1/g;

/** Gives a line to the ids that no config file declares, where the class that registered one names it just once. */
export function locateRegistrations({ nodes, passes = [] }: Graph, { files, settings }: LoadContext): void {
  for (const node of nodes) {
    const registered = node.history?.findLast(({ action }) => action === 'registered' || action === 'replaced');
    const file = node.source ? undefined : passes[registered?.pass ?? -1]?.source?.file;
    const lines = file === undefined ? undefined : files.facts(join(files.root, file), registrationsIn);
    const [line, ...others] = lines?.flatMap(([id, at]) => (id === (node.declaredId ?? node.id) ? at : [])) ?? [];
    if (file !== undefined && line !== undefined && others.length === 0)
      Object.assign(node, { source: { file, line } }, providerOf(file, settings));
  }
}

function registrationsIn(code: string): [id: string, line: number][] {
  let [line, counted] = [1, 0];
  return [...code.matchAll(REGISTRATION)].map(({ 2: id = '', index }) => {
    line += code.slice(counted, index).split('\n').length - 1;
    counted = index;
    return [id.replaceAll('\\\\', '\\'), line];
  });
}
