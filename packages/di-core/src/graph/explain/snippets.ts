import { isBefore, parseVersion } from '../../model/version.ts';
import type { GraphIndex } from '../graph-index.ts';
import type { GraphNode, Source } from '../types.ts';
import { runsOnSymfony } from './constraints.ts';
import { conventionsOf } from './conventions.ts';
import { shortClassName } from './names.ts';
import { code, type Phrase, say } from './phrase.ts';
import { classHome, discoversClasses, homeFile, indentIn } from './snippet-home.ts';
import { type DecoratorSpec, type Rank, SNIPPET_WRITERS, type SnippetFormat, yamlRank } from './snippet-writers.ts';
import type { Prediction } from './what-if.ts';

export interface Snippet {
  format: SnippetFormat;
  /** The service that it adds or changes. */
  id: string;
  action: 'add' | 'edit';
  /** The declaration to edit. */
  source?: Source;
  /** Where the text goes. */
  place?: Phrase;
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
    const indent = written && (node?.source?.column ?? 0) > 1 ? indentIn(index, node?.source?.file) : undefined;
    const spec = { id, className: node?.class ?? id, decorates, ...rank, innerName, onInvalid, indent, isNew: false };
    return {
      format: editFormat,
      id,
      action: 'edit',
      source: written && source,
      place: PLACES_OF_EDITS[editFormat],
      text: SNIPPET_WRITERS[editFormat](spec),
    };
  });
  if (!prediction.added) return edits;
  const addFormat = format ?? snippetFormats(index)[0] ?? 'yaml';
  const { decorates, priority, placement } = prediction.added;
  const rank: Rank = placement ? { priority: null, ...placement } : { priority };
  return [addition(index, addFormat, decorates, rank), ...edits];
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
  const { snippetFormats } = conventionsOf(index.graph);
  if (snippetFormats) return [...snippetFormats];
  // An attribute adds no layer unless a rule finds its class.
  const attribute = discoversClasses(index) && !predates(index, 6, 1) ? (['attribute'] as const) : [];
  return ['yaml', ...attribute, 'php', ...(runsOnSymfony(index, 8) ? [] : (['xml'] as const))];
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
  return conventionsOf(index.graph).isScript ?? false;
}

export const EXTENSIONS: Partial<Record<SnippetFormat, RegExp>> = {
  yaml: /\.ya?ml$/i,
  xml: /\.xml$/i,
  json: /\.json$/i,
  php: /\.php$/i,
};

function addition(index: GraphIndex, format: SnippetFormat, decorates: string, rank: Rank): Snippet {
  const extension = EXTENSIONS[format];
  const file = extension && homeFile(index, extension);
  const { namespace, folder } = classHome(index, file);
  const id = unusedName(index, `${isTypeScript(index) ? './src/my-decorator.ts#' : namespace}MyDecorator`);
  const spec: DecoratorSpec = {
    id,
    className: id,
    decorates,
    ...rank,
    isNew: true,
    indent: file === undefined ? undefined : indentIn(index, file),
    innerId: predates(index, 5, 1) ? `${id}.inner` : undefined,
    innerAttribute: predates(index, 6, 3) ? 'MapDecorated' : undefined,
  };
  const classFile = isTypeScript(index) ? 'src/my-decorator.ts' : `${folder}${shortClassName(id)}.php`;
  const place = extension ? placeInConfig(format, file) : say`Save it as ${code(classFile)}.`;
  return { format, id, action: 'add', place, text: SNIPPET_WRITERS[format](spec) };
}

export function placeInConfig(format: SnippetFormat, file: string | undefined): Phrase {
  const rename = 'with the name of your class';
  if (file === undefined) return say`Put it in a service file that the project loads, ${rename}.`;
  const section =
    format === 'php'
      ? say`at the end of the function`
      : say`under ${code(format === 'xml' ? '<services>' : 'services')}`;
  return say`Put it ${section} in ${code(file)}, ${rename}.`;
}

const PLACES_OF_EDITS: Partial<Record<SnippetFormat, Phrase>> = {
  attribute: say`Replace its attribute with this one.`,
  typescript: say`Replace its decorator with this one.`,
  php: say`Add this after its declaration.`,
  'compiler-pass': say`Add the pass in the ${code('build()')} method of your kernel or bundle.`,
};

export function predates({ graph }: GraphIndex, major: number, minor: number): boolean {
  return isBefore(parseVersion(graph.project.symfonyVersion ?? ''), major, minor);
}

export function unusedName({ nodes }: GraphIndex, name: string): string {
  let unused = name;
  for (let count = 2; nodes.has(unused); count++) unused = `${name}${count}`;
  return unused;
}
