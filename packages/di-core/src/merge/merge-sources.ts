import { aliasEndsOf } from '../compiler/alias-ends.ts';
import type { Compilation } from '../compiler/compilation.ts';
import { removeOrphans } from '../compiler/passes/remove/remove-orphans.ts';
import { resolveParameters } from '../compiler/passes/resolve/resolve-parameters.ts';
import { resolveLocators } from '../compiler/passes/wire/resolve-locators.ts';
import { publicIds, reachableFrom } from '../compiler/reachable.ts';
import type { CompilerLog } from '../dump/compiler-log.ts';
import type { Dump } from '../dump/read-dump.ts';
import type { Builder } from '../model/builder.ts';
import { annotate, annotateVisibility } from './annotate.ts';
import { annotateFromBundles, type BundleDeclarations } from './annotate-from-bundles.ts';
import { addLoggedParents } from './apply-log.ts';
import { declarationsOf, entryUnder, isInvented } from './declarations.ts';
import { markChanged } from './mark-stale.ts';
import type { Merge } from './merge.ts';
import { rebuildDecoration } from './rebuild-decoration.ts';
import { restoreHops } from './restore-hops.ts';
import { hasUnreadConfig, unrefutedProblems } from './source-problems.ts';
import { chainsIn, doubtBundlePriorities, updateChains } from './update-chains.ts';
import { outdatedAliases, updateAliases, updateParameters, updateServices } from './update-from-app.ts';

/** What is known of an app beside its dump. */
export interface Sources {
  /** The app's own files, compiled. */
  app: Builder;
  bundled: BundleDeclarations;
  log?: CompilerLog;
  code: AppCode;
}

/** Questions about the app's PHP code, asked only where the dump seems to have too much. */
export interface AppCode {
  /** 'gone' where the class is in the app's namespace and its file does not exist. */
  stateOf(className: string): 'present' | 'gone' | 'foreign';
  /** Whether the kernel, a compiler pass or an extension may decorate services. */
  decorates(): boolean;
}

/**
 * Adds to a dump what it lost, and then what the app's files have changed since. Marks each service and alias that
 * differs, and gives the names of the parameters that do.
 */
export function mergeSources(compilation: Compilation, dump: Dump, sources: Sources): string[] {
  const { builder, classes, settings } = compilation;
  const { bundled, log } = sources;
  const app = declarationsOf(sources.app);
  rebuildDecoration(builder, (name) => {
    const own = app.services.get(name);
    return (own ? [own] : (bundled.services.get(name) ?? [])).flatMap(({ decorates }) => decorates ?? []);
  });
  resolveParameters(compilation);
  resolveLocators(compilation);
  if (log) addLoggedParents(builder, log);

  const merge: Merge = {
    dump: declarationsOf(builder),
    app,
    classes,
    settings,
    used: new Set([...reachableFrom(builder, publicIds(builder))].map((id) => builder.definitions.get(id))),
    endOf: aliasEndsOf(builder),
    rewritePaths: dump.rewritePaths,
  };
  const isJudged = !hasUnreadConfig(sources.app.diagnostics);
  annotateFromBundles(merge, bundled);
  for (const [name, stated] of app.services) {
    const dumped = merge.dump.services.get(name);
    if (!dumped || stated.owner !== undefined) continue;
    if (isJudged && log && stated.parent && !isInvented(name) && stated.parent.value !== log.parents.get(name))
      markChanged(dumped, ['parent']);
    annotate(merge, name, dumped, stated);
    annotateVisibility(merge, name, entryUnder(app.builder, name)?.public);
  }
  restoreHops(merge, bundled.aliases);
  doubtBundlePriorities(merge, chainsIn(merge));

  const parameters = isJudged ? update(merge, compilation, dump, sources.code) : [];
  for (const problem of unrefutedProblems(merge)) builder.report(problem);
  return parameters;
}

function update(merge: Merge, compilation: Compilation, { excluded }: Dump, code: AppCode): string[] {
  const { app, dump } = merge;
  const chains = chainsIn(merge);
  const aliases = outdatedAliases(merge);
  const parameters = updateParameters(merge);
  updateServices(merge, excluded);
  updateAliases(merge, aliases);

  const isComplete = !app.builder.diagnostics.some((problem) => problem.code === 'not-evaluated');
  for (const [name, definition] of dump.services) {
    if (definition.source || !definition.class || isInvented(name)) continue;
    const state = definition.decorates || definition.autoconfigure ? code.stateOf(definition.class.value) : 'foreign';
    const isUndeclaredLayer = state === 'present' && definition.decorates && isComplete && !code.decorates();
    if (state === 'gone' || isUndeclaredLayer) definition.stale = { change: 'removed' };
  }
  updateChains(merge, compilation, chains, ({ name, definition }) =>
    app.services.has(name) ? isComplete && !code.decorates() : definition.stale?.change === 'removed',
  );
  removeOrphans(compilation);
  return parameters;
}
