import { addLoggedParents, addLoggedRemovals } from '../compiler/dump/apply-log.ts';
import { judgeUse } from '../compiler/dump/judge-use.ts';
import { rebuildDecoration } from '../compiler/dump/rebuild-decoration.ts';
import { resolveLocators } from '../compiler/passes/resolve-locators.ts';
import { resolveParameters } from '../compiler/passes/resolve-parameters.ts';
import { resolveTaggedIterators } from '../compiler/passes/resolve-tagged-iterators.ts';
import type { LoadContext } from '../config/context.ts';
import { loadCompilerLog, loadDump } from './dump-files.ts';

/** Fills the context's builder from a dump and the compiler log beside it. */
export function compileDump(context: LoadContext, path: string): void {
  const { builder, files } = context;
  const dump = loadDump(files, builder, path);
  if (!dump) return;
  for (const problem of dump.problems) builder.report(problem);
  rebuildDecoration(builder);
  for (const pass of [resolveParameters, resolveLocators, resolveTaggedIterators]) pass(context);
  const log = loadCompilerLog(files, path);
  if (log) addLoggedParents(builder, log);
  if (dump.problems.length > 0) return;
  judgeUse(context);
  if (log) addLoggedRemovals(builder, log);
}
