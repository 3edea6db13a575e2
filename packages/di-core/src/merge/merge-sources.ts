import { aliasEndsOf } from '../compiler/alias-ends.ts';
import type { Compilation } from '../compiler/compilation.ts';
import { publicIds, reachableFrom } from '../compiler/reachable.ts';
import type { LoadContext } from '../config/context.ts';
import type { CompilerLog } from '../dump/compiler-log.ts';
import { relativeTo } from '../dump/machine-paths.ts';
import type { ContainerRecord } from '../dump/record.ts';
import type { Builder } from '../model/builder.ts';
import { annotate, annotateVisibility } from './annotate.ts';
import { annotateFromBundles, type BundleDeclarations, collectDeclarations } from './annotate-from-bundles.ts';
import { type AppCode, appCodeOf } from './app-code.ts';
import { contributeBundleFiles, readBundleFiles } from './bundle-files.ts';
import { compareBundles } from './compare-bundles.ts';
import { type Declarations, declarationsOf, entryUnder, isInvented } from './declarations.ts';
import { type Doubt, unexplainedFacts } from './doubts.ts';
import type { DeclaredDecorations } from './find-layers.ts';
import type { Merge } from './merge.ts';
import { restoreHops } from './restore-hops.ts';
import { hasUnreadConfig, unrefutedProblems } from './source-problems.ts';
import { chainsIn, doubtBundlePriorities, updateChains, updatePriorities } from './update-chains.ts';
import { outdatedAliases, updateAliases, updateParameters, updateServices } from './update-from-app.ts';
import { updateParent } from './update-parent.ts';

/** What is known of an app beside its record. */
export interface Sources {
  /** The app's own files, compiled. */
  app: Declarations;
  bundled: BundleDeclarations;
  decorationsOf: DeclaredDecorations;
}

/** How the sources differ from the record, beyond the services and aliases that are marked `stale`. */
export interface Differences {
  parameters: string[];
  /** A config file could not be read, so nothing was compared. */
  hasUnreadConfig: boolean;
  bundles: Doubt[];
  doubts: Doubt[];
}

export function gatherSources(context: LoadContext, record: ContainerRecord, compiled: Builder): Sources {
  const app = declarationsOf(compiled);
  const bundled = collectDeclarations(readBundleFiles(context, record), record.builder);
  const decorationsOf: DeclaredDecorations = (name) => {
    const own = app.services.get(name);
    return (own ? [own] : (bundled.services.get(name) ?? [])).flatMap(({ decorates }) => decorates ?? []);
  };
  return { app, bundled, decorationsOf };
}

/** Adds to a record what it lost, and then what the app's files have changed since. Marks each id that differs. */
export function mergeSources(
  context: LoadContext,
  record: ContainerRecord,
  { app, bundled }: Sources,
  log: CompilerLog | undefined,
): Differences {
  const { builder, classes, settings, files } = context;
  const { kernel } = record;
  const here = relativeTo(files.root);
  const merge: Merge = {
    dump: declarationsOf(builder),
    app,
    classes,
    settings,
    used: new Set([...reachableFrom(builder, publicIds(builder))].map((id) => builder.definitions.get(id))),
    endOf: aliasEndsOf(builder),
    rewritePaths: (text) => here(record.rewritePaths(text)),
    kernel,
  };
  const isUnread = hasUnreadConfig(app.builder.diagnostics);
  const isJudged = !isUnread && !kernel?.isCurrent;
  annotateFromBundles(merge, bundled);
  for (const [name, stated] of app.services) {
    const dumped = merge.dump.services.get(name);
    if (!dumped || stated.owner !== undefined) continue;
    if (isJudged && log && !isInvented(name)) updateParent(merge, name, dumped, stated, log.parents.get(name));
    annotate(merge, name, dumped, stated);
    annotateVisibility(merge, name, entryUnder(app.builder, name)?.public);
  }
  restoreHops(merge, bundled.aliases);
  if (!kernel) doubtBundlePriorities(merge, chainsIn(merge));

  const parameters = isJudged ? update(merge, context, record, appCodeOf(files)) : [];
  for (const problem of unrefutedProblems(merge)) builder.report(problem);
  contributeBundleFiles(files, builder);
  if (!isJudged || kernel) return { parameters, bundles: [], doubts: [], hasUnreadConfig: isUnread };
  const { notes, isCertain } = compareBundles(merge, context.packages?.all ?? []);
  const doubts = [...unexplainedFacts(merge), ...(isCertain ? [] : notes)];
  return { parameters, bundles: isCertain ? notes : [], doubts, hasUnreadConfig: false };
}

function update(merge: Merge, compilation: Compilation, { excluded }: ContainerRecord, code: AppCode): string[] {
  const { app, dump } = merge;
  updatePriorities(merge);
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
  return parameters;
}
