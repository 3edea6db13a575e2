// Where new config and new classes belong in a project, as far as its graph shows.

import { groupBy } from '../../model/group-by.ts';
import type { GraphIndex } from '../graph-index.ts';
import { perGraph } from '../per-graph.ts';
import type { GraphNode } from '../types.ts';
import { conventionsOf } from './conventions.ts';

/** The indentation of Symfony's own files. */
const USUAL_INDENT = 4;

const ownByFile = perGraph(({ graph }: GraphIndex) =>
  groupBy(
    graph.nodes.filter(({ provider, source, owner }) => provider !== 'vendor' && source && owner === undefined),
    ({ source }) => source?.file ?? '',
  ),
);

/** The project's main service file with such an extension: the one named 'services', else the fullest. */
export function homeFile(index: GraphIndex, extension: RegExp): string | undefined {
  const files = [...ownByFile(index)].filter(([file]) => extension.test(file));
  const isMain = (file: string): number => Number(/(?:^|[/.])services\.\w+$/i.test(file));
  return files.sort(([a, inA], [b, inB]) => isMain(b) - isMain(a) || inB.length - inA.length)[0]?.[0];
}

/** The spaces before a service's id in a YAML file. */
export function indentIn(index: GraphIndex, file: string | undefined): number {
  const columns = (ownByFile(index).get(file ?? '') ?? []).flatMap(({ source }) => source?.column ?? []);
  const indent = columns.reduce((least, column) => Math.min(least, column - 1), Number.POSITIVE_INFINITY);
  return indent >= 1 && indent <= 8 ? indent : USUAL_INDENT;
}

/** A namespace of the project's own, with its last backslash, and the folder that holds its classes. */
export interface ClassHome {
  namespace: string;
  folder: string;
}

/** The home of the classes that this service file registers. */
export function classHome(index: GraphIndex, file: string | undefined): ClassHome {
  const [, folder = '', module] = /^(.*\/)?(\w+)\.services\.ya?ml$/.exec(file ?? '') ?? [];
  if (module !== undefined) return { namespace: `Drupal\\${module}\\`, folder: `${folder}src/` };
  const { classHome: usual } = conventionsOf(index.graph);
  if (usual) return usual;
  const nodes = [...(ownByFile(index).get(file ?? '') ?? []), ...[...ownByFile(index).values()].flat()];
  const homes = (found: readonly GraphNode[]): ClassHome | undefined => found.map(homeOfClass).find(Boolean);
  return (
    homes(nodes.filter(({ discovered }) => discovered).slice(0, 50)) ??
    homes(nodes.slice(0, 200)) ?? { namespace: 'App\\', folder: 'src/' }
  );
}

/** 'App\Mail\Sender' in 'src/Mail/Sender.php' shows that 'App\' is 'src/'. */
function homeOfClass({ class: name, classSource }: GraphNode): ClassHome | undefined {
  if (!name?.includes('\\') || !classSource || /(?:^|\/)(?:vendor|\.\.)\//.test(classSource.file)) return undefined;
  const [names, folders] = [name.split('\\'), classSource.file.replace(/\.php$/, '').split('/')];
  while (names.length > 1 && names.at(-1) === folders.at(-1)) {
    names.pop();
    folders.pop();
  }
  return { namespace: `${names.join('\\')}\\`, folder: folders.map((part) => `${part}/`).join('') };
}

/** Whether a new class with an attribute becomes a service by itself. */
export function discoversClasses(index: GraphIndex): boolean {
  return index.graph.nodes.some(
    ({ discovered, autoconfigure, provider }) => discovered && autoconfigure && provider !== 'vendor',
  );
}
