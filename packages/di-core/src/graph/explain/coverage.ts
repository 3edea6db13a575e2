import { isCollectedByFramework } from '../../model/collected-tags.ts';
import { leavesFileUnread } from '../../model/diagnostic.ts';
import { groupBy } from '../../model/group-by.ts';
import { plural } from '../../model/plural.ts';
import { perGraph } from '../per-graph.ts';
import { hasDump, hasUnknownWiring } from '../query/unknowns.ts';
import type { Gap, Graph, GraphNode } from '../types.ts';
import { conventionsOf } from './conventions.ts';
import { shortClassName } from './names.ts';
import { listed, phraseText } from './phrase.ts';

/** How much of the real container a graph accounts for. */
export interface Coverage {
  /** Nothing is known to be missing, so "no problems" and "nothing uses it" may be said. */
  isWhole: boolean;
  /** The sentence that says which sources were used. */
  basis: string;
  /** What was not read, a sentence each, the weightiest first. */
  unread: string[];
  /** The one step that would complete it. */
  step?: { text: string; command?: string };
}

/** The page knows a better one for the project at hand. */
export const ASK_KERNEL = 'di-explorer . --php php';

export function coverageOf(graph: Graph): Coverage {
  const unread = [
    ...partOfSnapshot(graph),
    ...unconfirmed(graph),
    ...unreadFiles(graph),
    ...(hasDump(graph) || graph.project.kernel?.container ? staleDump(graph) : gapsOfSources(graph)),
  ];
  return {
    isWhole: unread.length === 0,
    basis: basisOf(graph),
    unread,
    step: unread.length > 0 ? stepFor(graph) : undefined,
  };
}

/** The same, worked out once for each graph. */
export const coverageFor = perGraph(({ graph }) => coverageOf(graph));

function basisOf(graph: Graph): string {
  const count = (...kinds: string[]): number =>
    (graph.project.sources ?? []).reduce((sum, { kind, files }) => sum + (kinds.includes(kind) ? files : 0), 0);
  const [config, classes] = [count('config', 'vendor-config'), count('classes')];
  const files = [plural(config, 'config file'), ...(classes > 0 ? [plural(classes, 'class file')] : [])].join(' and ');
  if (graph.project.kernel?.container) return `Built by the app's own kernel, with ${files}.`;
  if (!hasDump(graph)) return `Read from the sources alone: ${files}.`;
  return config > 0 ? `Read from Symfony's debug dump, with ${files}.` : "Read from Symfony's debug dump alone.";
}

function partOfSnapshot({ snapshot }: Graph): string[] {
  return snapshot?.scope === 'view' ? ['This snapshot holds only the services that were in view.'] : [];
}

function unreadFiles({ diagnostics }: Graph): string[] {
  const files = new Set(
    diagnostics.flatMap(({ code, source }) => (leavesFileUnread(code) ? (source?.file ?? []) : [])),
  );
  return sentence([...files], 'file could not be read whole', 'files could not be read whole');
}

const KERNEL_DOUBTS = {
  confirmed: [],
  pending: ['The kernel has not yet built the files as they are now.'],
  failed: ['The kernel’s build failed, so its later steps did not run.'],
  unavailable: ['The kernel could not be asked.'],
};

function unconfirmed({ project }: Graph): string[] {
  return KERNEL_DOUBTS[project.kernel?.status ?? 'confirmed'];
}

function staleDump({ project }: Graph): string[] {
  return project.dump?.status === 'stale' ? ['The sources have changed since the dump was made.'] : [];
}

function gapsOfSources(graph: Graph): string[] {
  const { nodes, project } = graph;
  // An app on an installed Symfony has a kernel, whatever its files show of it.
  const hasKernel = project.dump !== undefined && project.symfonyVersion !== undefined && !project.strict;
  const needed = neededFromOutside(graph, hasKernel);
  const idsWhere = (holds: (node: GraphNode) => unknown): string[] => nodes.filter(holds).map(({ id }) => id);
  const found = [
    ...sentence(
      subjectsOf(graph, 'not-installed').map(shortClassName),
      'package is not installed',
      'packages are not installed',
    ),
    ...sentence(
      subjectsOf(graph, 'not-followed').map(shortClassName),
      'piece of code that builds the container could not be followed to its end',
      'pieces of code that build the container could not be followed to their end',
    ),
    ...sentence(
      idsWhere((node) => node.conditional),
      'id exists only under a condition that the files do not decide',
      'ids exist only under conditions that the files do not decide',
    ),
    ...sentence(
      idsWhere((node) => node.alteredBy?.length),
      'service may be changed by code that could not be followed',
      'services may be changed by code that could not be followed',
    ),
    ...sentence(
      idsWhere((node) => needed.has(node.id)),
      'id is used, and declared in nothing that was read',
      'ids are used, and declared in nothing that was read',
    ),
    ...sentence(
      idsWhere((node) => hasUnknownWiring(graph, node)),
      'service is autowired, and its class was not found',
      'services are autowired, and their classes were not found',
    ),
    ...subjectsOf(graph, 'assumed'),
  ];
  return found.length === 0 && hasKernel ? ['Its kernel was not run, and may add or change services.'] : found;
}

/** A kernel's bundles name many an id that no package provides: optionally, or in a service that Symfony removes. */
function neededFromOutside({ nodes, edges }: Graph, hasKernel: boolean): Set<string> {
  const outside = new Set(nodes.filter(({ kind, synthetic }) => kind === 'external' && !synthetic).map(({ id }) => id));
  const uses =
    outside.size === 0 ? [] : edges.filter(({ to, optional }) => outside.has(to) && !(optional && hasKernel));
  if (!hasKernel || uses.length === 0) return new Set(uses.map(({ to }) => to));
  const isEntry = (node: GraphNode): unknown =>
    node.public || node.provider === 'app' || node.tags?.some(({ name }) => isCollectedByFramework(name));
  const kept = new Set(nodes.filter(isEntry).map(({ id }) => id));
  const edgesFrom = groupBy(edges, ({ from }) => from);
  for (const id of kept) for (const { to } of edgesFrom.get(id) ?? []) kept.add(to);
  return new Set(uses.filter(({ from }) => kept.has(from)).map(({ to }) => to));
}

function gapsOf({ gaps = [] }: Graph, kind: Gap['kind']): Gap[] {
  return gaps.filter((gap) => gap.kind === kind);
}

function subjectsOf(graph: Graph, kind: Gap['kind']): string[] {
  return [...new Set(gapsOf(graph, kind).map(({ subject }) => subject))];
}

function sentence(names: readonly string[], one: string, many: string): string[] {
  if (names.length === 0) return [];
  return [`${names.length} ${names.length === 1 ? one : many}: ${phraseText(listed(names))}.`];
}

/** An app of which nothing installed was found has no kernel that this machine's PHP could start. */
export function hasNoPackages(graph: Graph): boolean {
  const { kind, symfonyVersion, sources = [] } = graph.project;
  if (kind !== 'symfony' || hasDump(graph) || sources.some((source) => source.kind === 'vendor-config')) return false;
  return symfonyVersion === undefined || gapsOf(graph, 'not-installed').length > 0;
}

function stepFor(graph: Graph): Coverage['step'] {
  const { project, snapshot } = graph;
  if (snapshot || project.kernel) return undefined;
  const [uninstalled] = gapsOf(graph, 'not-installed');
  if (uninstalled && !hasDump(graph)) {
    return uninstalled.remedy
      ? { text: uninstalled.remedy }
      : { text: 'Install the missing packages, and they are read too:', command: 'composer install' };
  }
  if (unreadFiles(graph).length > 0 && graph.diagnostics.some(({ code }) => code === 'syntax-error')) {
    return { text: 'Fix the files that do not parse.' };
  }
  if (project.dump?.status === 'stale') return { text: 'To refresh the dump:', command: project.dump.command };
  if (conventionsOf(graph).isScript || hasDump(graph)) return undefined;
  // A part has no kernel of its own to ask.
  if (project.kind === 'folder' || project.kind === 'file') {
    if (project.sources?.some(({ kind }) => kind === 'vendor-config'))
      return { text: 'For the exact container, open the application that uses it, with --php.' };
    return {
      text: 'Open the application that uses it, or name what it runs on:',
      command: 'di-explorer . --with PATH',
    };
  }
  if (hasNoPackages(graph)) {
    return { text: 'No installed Symfony was found. With it, its bundles are read too:', command: 'composer install' };
  }
  return {
    text: 'For the exact container, let its own kernel build it. This runs the app’s code:',
    command: ASK_KERNEL,
  };
}
