import type { Compilation } from '../compiler/compilation.ts';
import { diagnosticsOf } from '../compiler/output/build-graph.ts';
import { unlessEmpty } from '../compiler/output/values.ts';
import type { ProjectFiles } from '../files/project-files.ts';
import type { Graph } from '../graph/types.ts';
import type { Builder } from '../model/builder.ts';
import { applyLevels, type RuleSetting } from './levels.ts';
import { markUnproxyable } from './mark-unproxyable.ts';
import { applyRules } from './rules/index.ts';

/** Completes a graph's problems: adds what the rules find in it, and sets each to the project's level. */
export function judge(
  graph: Graph,
  finished: Compilation & { files: ProjectFiles },
  sources: Builder,
  settings: Readonly<Record<string, RuleSetting | undefined>> = {},
): void {
  const { builder } = finished;
  for (const finding of applyRules(finished, graph, sources)) builder.report(finding);
  applyLevels(builder, new Map(Object.entries(settings).flatMap(([code, it]) => (it ? [[code, it]] : []))));
  graph.diagnostics = diagnosticsOf(finished);
  markUnproxyable(graph, finished);
  graph.gaps = unlessEmpty(builder.gaps);
}
