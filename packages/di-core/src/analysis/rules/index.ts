import type { Compilation } from '../../compiler/compilation.ts';
import { providersByFile } from '../../compiler/output/providers.ts';
import type { ProjectFiles } from '../../files/project-files.ts';
import { GraphIndex } from '../../graph/graph-index.ts';
import type { Graph } from '../../graph/types.ts';
import type { Builder } from '../../model/builder.ts';
import type { Diagnostic } from '../../model/diagnostic.ts';
import type { Source } from '../../model/origin.ts';
import { bypassedDecorator } from './bypassed-decorator.ts';
import { deprecatedClass } from './deprecated-class.ts';
import { idleRule } from './idle-rule.ts';
import { ignoredIndexMethod } from './ignored-index-method.ts';
import { lostDefinition } from './lost-definition.ts';
import { lostTag } from './lost-tag.ts';
import { missingOwnService } from './missing-own-service.ts';
import { mistypedPlaceholder } from './mistyped-placeholder.ts';
import { percentInLiteral } from './percent-in-literal.ts';
import { type FinishedContainer, isOwnService, type Rule } from './rule.ts';
import { runsTwice } from './runs-twice.ts';
import { shadowedKey } from './shadowed-key.ts';
import { silentFallback } from './silent-fallback.ts';
import { taggedCollectionsOf } from './tagged-collections.ts';
import { unregisteredClass } from './unregistered-class.ts';
import { unsafeCycle } from './unsafe-cycle.ts';

const RULES: readonly Rule[] = [
  runsTwice,
  lostDefinition,
  lostTag,
  idleRule,
  shadowedKey,
  silentFallback,
  ignoredIndexMethod,
  unsafeCycle,
  bypassedDecorator,
  unregisteredClass,
  missingOwnService,
  percentInLiteral,
  mistypedPlaceholder,
  deprecatedClass,
];

/** What is wrong in a container that Symfony may well compile. */
export function applyRules(
  compilation: Compilation & { files: ProjectFiles },
  graph: Graph,
  sources: Builder,
): Diagnostic[] {
  const providerOf = providersByFile(compilation.settings);
  const isOwn = (source: Source | undefined): boolean =>
    source !== undefined && providerOf(source.file).provider === 'app';
  const index = new GraphIndex(graph);
  const ownServices = graph.nodes.filter((node) => isOwnService({ isOwn }, node));
  const taggedCollections = taggedCollectionsOf(index);
  const container: FinishedContainer = { ...compilation, index, sources, ownServices, taggedCollections, isOwn };
  return RULES.flatMap((rule) => [...rule(container)]).filter(({ source }) => isOwn(source));
}
