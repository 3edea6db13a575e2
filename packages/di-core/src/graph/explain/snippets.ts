import type { GraphIndex } from '../graph-index.ts';
import type { GraphNode, Source } from '../types.ts';
import { runsOnSymfony } from './constraints.ts';
import { type DecoratorSpec, type Rank, SNIPPET_WRITERS, type SnippetFormat, yamlRank } from './snippet-writers.ts';
import type { Prediction } from './what-if.ts';

export interface Snippet {
  format: SnippetFormat;
  /** The service that it adds or changes. */
  id: string;
  action: 'add' | 'edit';
  /** The declaration to edit. */
  source?: Source;
  text: string;
}

/**
 * The config that brings a prediction about. An edit is written as its declaration is; a new decorator in `format`,
 * by default the first of `snippetFormats`.
 */
export function snippetsFor(index: GraphIndex, prediction: Prediction, format?: SnippetFormat): Snippet[] {
  const edits = prediction.changes.map(({ layer, priority, placement }): Snippet => {
    const { name: id, node, source, decorates = '' } = layer;
    const { innerId, onInvalid, within, around } = node?.decorates ?? {};
    const rank: Rank = placement ? { priority: null, ...placement } : { priority, within, around };
    const copyPrefix = `.decorator.${decorates}.`;
    if (id.startsWith(copyPrefix)) return tagDecoratorEdit(id.slice(copyPrefix.length), rank, source);
    const written = node?.provider === 'vendor' ? undefined : node && formatOf(node);
    const editFormat = written ?? (isTypeScript(index) ? 'yaml' : 'compiler-pass');
    const innerName = innerId === `${id}.inner` ? undefined : innerId;
    const spec = { id, className: node?.class ?? id, decorates, ...rank, innerName, onInvalid, isNew: false };
    return {
      format: editFormat,
      id,
      action: 'edit',
      source: written && source,
      text: SNIPPET_WRITERS[editFormat](spec),
    };
  });
  if (!prediction.added) return edits;
  const addFormat = format ?? snippetFormats(index)[0] ?? 'yaml';
  const { decorates, priority, placement } = prediction.added;
  const rank: Rank = placement ? { priority: null, ...placement } : { priority };
  const spec: DecoratorSpec = { decorates, ...rank, ...newDecoratorName(index), isNew: true };
  return [{ format: addFormat, id: spec.id, action: 'add', text: SNIPPET_WRITERS[addFormat](spec) }, ...edits];
}

/** A decorator of a tag is declared once and copied for each tagged service; the graph holds only the copies. */
function tagDecoratorEdit(id: string, rank: Rank, source: Source | undefined): Snippet {
  const text = `# It decorates a tag, so this moves it in every such chain.\n${yamlRank(rank).join('\n')}`;
  return { format: 'yaml', id, action: 'edit', source, text };
}

/** The forms that a new decorator can take in this project, the one that it uses most first. */
export function snippetFormats(index: GraphIndex): SnippetFormat[] {
  const uses = new Map<SnippetFormat | undefined, number>();
  for (const node of index.graph.nodes) {
    if (node.provider === 'vendor') continue;
    // How the project writes its decorators outweighs how it writes everything else.
    const weight = node.decorates ? index.nodes.size : 1;
    uses.set(formatOf(node), (uses.get(formatOf(node)) ?? 0) + weight);
  }
  return availableFormats(index).sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
}

function availableFormats(index: GraphIndex): SnippetFormat[] {
  if (isTypeScript(index)) return ['yaml', 'typescript', 'json', 'xml'];
  if (index.graph.project.kind === 'drupal') return ['yaml'];
  return runsOnSymfony(index, 8) ? ['yaml', 'attribute', 'php'] : ['yaml', 'attribute', 'php', 'xml'];
}

function formatOf({ decorates, source }: GraphNode): SnippetFormat | undefined {
  const origin = decorates?.origin;
  if (origin?.kind === 'dump') return undefined;
  const extension = /\.(\w+?)(?:\.dist)?$/.exec((origin?.source ?? source)?.file.toLowerCase() ?? '')?.[1];
  if (extension === 'yml' || extension === 'yaml') return 'yaml';
  if (extension === 'xml' || extension === 'json') return extension;
  if (origin?.kind === 'attribute') return extension === 'php' ? 'attribute' : 'typescript';
  return extension === 'php' ? 'php' : undefined;
}

function isTypeScript(index: GraphIndex): boolean {
  return index.graph.project.kind === 'typescript';
}

function newDecoratorName(index: GraphIndex): { id: string; className: string } {
  let suffix = '';
  const name = (): string => `${isTypeScript(index) ? './src/my-decorator.ts#' : 'App\\'}MyDecorator${suffix}`;
  for (let count = 2; index.nodes.has(name()); count++) suffix = String(count);
  return { id: name(), className: name() };
}
