import type { ClassIndex } from '../classes/class-index.ts';
import { aliasesOf } from '../graph/explain/aliases.ts';
import { GraphIndex } from '../graph/graph-index.ts';
import { unreachedServices } from '../graph/query/reach.ts';
import type { CodeFacts, Graph, GraphNode } from '../graph/types.ts';
import { once } from '../model/once.ts';
import { followMethods } from './methods/follow-methods.ts';
import { type CodeRoots, isServiceFile, listCodeFiles } from './uses/code-files.ts';
import { findDeprecatedClasses } from './uses/deprecated-classes.ts';
import { findMentions, mentionsOf } from './uses/find-mentions.ts';
import { findUses } from './uses/find-uses.ts';

/** Holds only what reading needs, so that a compiled project does not keep its builder alive. */
export function codeReader(
  { classes, files, packages, settings }: CodeRoots & { classes: ClassIndex },
  graph: Graph,
): () => { code: CodeFacts; files: string[] } {
  return once(() => {
    const code = readCode({ classes, files, packages, settings }, graph);
    return { code, files: filesOf(code) };
  });
}

/** Reads the bodies of a compiled project's code. A file that cannot be read is passed over, and is no problem. */
function readCode({ classes, ...roots }: CodeRoots & { classes: ClassIndex }, graph: Graph): CodeFacts {
  const sources = { classes, files: roots.files.quiet() };
  const index = new GraphIndex(graph);
  const code = listCodeFiles({ ...roots, ...sources }, graph);
  const uses = findUses(sources, index, code);
  const named = findMentions(sources, code);
  const unreached = unreachedServices(index, uses).map((node) => ({ node, names: namesOf(index, node) }));
  return {
    files: code.length,
    ...uses,
    mentions: mentionsOf(unreached, [...named.classes, ...named.strings], isServiceFile(graph)),
    deprecatedClasses: findDeprecatedClasses(sources, graph, named.classes),
    methods: followMethods(sources, index),
  };
}

function namesOf(index: GraphIndex, { id, declaredId, class: className, classSource }: GraphNode): string[] {
  const aliases = aliasesOf(index, id).filter(({ origins }) => origins?.target?.kind === 'declared');
  return [declaredId ?? id, ...(className && classSource ? [className] : []), ...aliases.map((alias) => alias.id)];
}

/** The files that the facts point into, which the source view may therefore show. */
function filesOf(code: CodeFacts): string[] {
  const sources = [
    ...[...code.uses, ...code.dispatches].map(({ source }) => source),
    ...code.computedFetches,
    ...code.mentions.flatMap((mention) => mention.sources),
    ...code.deprecatedClasses.flatMap(({ source, usedAt }) => [source, ...usedAt]),
    ...code.methods.flatMap(({ methods }) =>
      methods.flatMap(({ layers }) => layers.flatMap(({ source }) => source ?? [])),
    ),
  ];
  return [...new Set(sources.map(({ file }) => file))];
}
