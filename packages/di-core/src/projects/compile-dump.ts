import { resolveParameters } from '../compiler/passes/resolve/resolve-parameters.ts';
import { resolveLocators } from '../compiler/passes/wire/resolve-locators.ts';
import { resolveTaggedIterators } from '../compiler/passes/wire/resolve-tagged-iterators.ts';
import type { LoadContext } from '../config/context.ts';
import type { CompilerLog } from '../dump/compiler-log.ts';
import { dumpCommand, findDump, loadCompilerLog, loadDump } from '../dump/dump-files.ts';
import { relativeTo } from '../dump/machine-paths.ts';
import type { Graph } from '../graph/types.ts';
import { collectDeclarations } from '../merge/annotate-from-bundles.ts';
import { addLoggedParents, addLoggedRemovals } from '../merge/apply-log.ts';
import { judgeUse } from '../merge/judge-use.ts';
import { mergeSources } from '../merge/merge-sources.ts';
import { rebuildDecoration } from '../merge/rebuild-decoration.ts';
import { reportStaleness } from '../merge/report-staleness.ts';
import { hasUnreadConfig } from '../merge/source-problems.ts';
import { Builder } from '../model/builder.ts';
import { appCodeOf } from './app-code.ts';
import { contributeBundleFiles, readBundleFiles } from './bundle-files.ts';

/** A compiled container, and for an app the state of its dump. */
export interface Compiled {
  context: LoadContext;
  dump?: Graph['project']['dump'];
}

/** Compiles a dump alone, with the compiler log beside it. */
export function compileDump(context: LoadContext, path: string): Compiled {
  const { builder, files } = context;
  const dump = loadDump(files, builder, path);
  if (!dump) return { context };
  const log = loadCompilerLog(files, path);
  rebuildDecoration(builder);
  resolveParameters(context);
  resolveLocators(context);
  if (log) addLoggedParents(builder, log);
  if (dump.problems.length === 0) return { context: finish(context, log) };
  for (const problem of dump.problems) builder.report(problem);
  return { context };
}

/** Compiles an app from its sources, and merges them with its dump where it has a whole one. */
export function compileApp(
  context: LoadContext,
  compileSources: (context: LoadContext, withBundles?: boolean) => void,
): Compiled {
  const { builder, files, settings } = context;
  const command = dumpCommand(files, settings.environment);
  const path = findDump(files, settings.environment);
  const file = path && files.nameOf(path);
  const dump = path === undefined ? undefined : loadDump(files, new Builder(), path);
  if (!path || !file || !dump || dump.problems.length > 0) {
    const hint = `The dump is damaged or still being written, so only the sources are shown. Run "${command}".`;
    for (const problem of dump?.problems ?? []) builder.report({ ...problem, hint });
    compileSources(context);
    return { context, dump: { status: 'missing', file, command } };
  }

  // The app's config may use the parameters of the kernel and of any bundle.
  for (const [name, parameter] of dump.builder.parameters) builder.parameters.set(name, { ...parameter });
  // Its own bundles load only some of their files too, so they are read as any other bundle is.
  compileSources({ ...context, settings: { ...settings, isWhole: false } }, false);
  const merged = { ...context, builder: dump.builder };
  const log = loadCompilerLog(files, path);
  const bundled = collectDeclarations(readBundleFiles(context, dump.builder), dump.builder);
  const here = relativeTo(files.root);
  const rewritePaths = (text: string): string => here(dump.rewritePaths(text));
  const parameters = mergeSources(
    merged,
    { ...dump, rewritePaths },
    { app: builder, bundled, log, code: appCodeOf(files) },
  );
  contributeBundleFiles(files, dump.builder);
  const isStale = reportStaleness(dump.builder, parameters, file, command) || hasUnreadConfig(builder.diagnostics);
  return { context: finish(merged, log), dump: { status: isStale ? 'stale' : 'fresh', file, command } };
}

/** What is left is the whole container, so an id that it lacks is missing rather than external. */
function finish(context: LoadContext, log: CompilerLog | undefined): LoadContext {
  resolveTaggedIterators({ ...context, settings: { ...context.settings, isWhole: false } });
  judgeUse(context);
  if (log) addLoggedRemovals(context.builder, log);
  return { ...context, settings: { ...context.settings, isWhole: true } };
}
