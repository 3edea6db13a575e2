import type { ClassIndex } from '../classes/class-index.ts';
import { aliasesOf } from '../graph/explain/aliases.ts';
import { GraphIndex } from '../graph/graph-index.ts';
import { unreachedServices } from '../graph/query/reach.ts';
import type { CodeFacts, Graph, GraphNode } from '../graph/types.ts';
import { followMethods } from './methods/follow-methods.ts';
import { type CodeRoots, isServiceFile, listCodeFiles } from './uses/code-files.ts';
import { findDeprecatedClasses } from './uses/deprecated-classes.ts';
import { findMentions, mentionsOf } from './uses/find-mentions.ts';
import { findUses } from './uses/find-uses.ts';

export interface CodeReading {
  code: CodeFacts;
  /** The files that it points into. */
  files: string[];
}

export interface CodeReader {
  readCode(): CodeReading;
  /** Does the same work for about so long, and says whether it is done. The next call goes on from there. */
  prepareCode(milliseconds: number): boolean;
}

/** Holds only what reading needs, so that a compiled project does not keep its builder alive. */
export function codeReader(
  { classes, files, packages, settings }: CodeRoots & { classes: ClassIndex },
  graph: Graph,
): CodeReader {
  const start = (): Generator<void, CodeFacts> => readCode({ classes, files, packages, settings }, graph);
  let steps: Generator<void, CodeFacts> | undefined;
  let reading: CodeReading | undefined;

  function readUntil(deadline: number): CodeReading | undefined {
    // Steps that throw are not taken up again.
    const running = steps ?? start();
    steps = undefined;
    while (!reading) {
      const step = running.next();
      if (step.done) reading = { code: step.value, files: filesOf(step.value) };
      else if (performance.now() >= deadline) break;
    }
    steps = running;
    return reading;
  }
  return {
    readCode: () => readUntil(Infinity) as CodeReading,
    prepareCode: (milliseconds) => readUntil(performance.now() + milliseconds) !== undefined,
  };
}

/** Reads the bodies of a compiled project's code. A file that cannot be read is passed over, and is no problem. */
function* readCode(
  { classes, ...roots }: CodeRoots & { classes: ClassIndex },
  graph: Graph,
): Generator<void, CodeFacts> {
  const sources = { classes, files: roots.files.quiet() };
  const index = new GraphIndex(graph);
  const code = listCodeFiles({ ...roots, ...sources }, graph);
  const uses = yield* findUses(sources, index, code);
  const named = yield* findMentions(sources, code);
  yield;
  const unreached = unreachedServices(index, uses).map((node) => ({ node, names: namesOf(index, node) }));
  const mentions = mentionsOf(unreached, [...named.classes, ...named.strings], isServiceFile(graph));
  const deprecatedClasses = yield* findDeprecatedClasses(sources, graph, named.classes);
  const methods = yield* followMethods(sources, index);
  return { files: code.length, ...uses, mentions, deprecatedClasses, methods };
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
