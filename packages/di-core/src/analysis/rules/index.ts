import type { Compilation } from '../../compiler/compilation.ts';
import { providerOf } from '../../compiler/output/providers.ts';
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
import type { FinishedContainer, Rule } from './rule.ts';
import { runsTwice } from './runs-twice.ts';
import { shadowedKey } from './shadowed-key.ts';
import { silentFallback } from './silent-fallback.ts';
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
  const ownFiles = new Map<string, boolean>();
  const isOwn = (source: Source | undefined): boolean => {
    if (!source) return false;
    const isOwnFile = ownFiles.get(source.file) ?? providerOf(source.file, compilation.settings).provider === 'app';
    ownFiles.set(source.file, isOwnFile);
    return isOwnFile;
  };
  const ownServices = graph.nodes.filter(
    ({ kind, abstract, conditional, source }) => kind === 'service' && !abstract && !conditional && isOwn(source),
  );
  const container: FinishedContainer = { ...compilation, index: new GraphIndex(graph), sources, ownServices, isOwn };
  return RULES.flatMap((rule) => [...rule(container)]).filter(({ source }) => isOwn(source));
}
