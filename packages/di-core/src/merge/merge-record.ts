import { runPasses } from '../compiler/pipeline.ts';
import type { LoadContext } from '../config/context.ts';
import type { ContainerRecord } from '../dump/record.ts';
import type { Builder } from '../model/builder.ts';
import { addLoggedParents, addLoggedRemovals } from './apply-log.ts';
import { type Differences, gatherSources, mergeSources } from './merge-sources.ts';
import { rebuildDecoration } from './rebuild-decoration.ts';

export interface Merged<Context> {
  finished: Context;
  /** Left out where there were no sources to compare. */
  differences?: Differences;
}

/** Makes one container of what Symfony recorded and, where there are any, the app's compiled sources. */
export function mergeRecord<Context extends LoadContext>(
  context: Context,
  record: ContainerRecord,
  app: Builder | undefined,
): Merged<Context> {
  const { builder, problems, kernel } = record;
  const log = record.readLog?.();
  const merged = { ...context, builder };
  const sources = app && gatherSources(context, record, app);
  if (!kernel) rebuildDecoration(builder, sources?.decorationsOf);
  // A chain that lacked its layers would mislead more than one that Symfony had not got to.
  else if (!kernel.isDecorated) runPasses({ ...merged, subject: 'undecorated' });
  runPasses({ ...merged, subject: 'record' });
  // The kernel has said what is wrong with its container, if anything is.
  if (kernel) builder.diagnostics.length = 0;
  if (log) addLoggedParents(builder, log);
  for (const problem of problems) builder.report(problem);
  if (problems.length > 0) return { finished: merged };

  const differences = sources && mergeSources(merged, record, sources, log);
  const subject = kernel?.isCurrent ? 'confirmed' : 'merged';
  runPasses({ ...merged, subject });
  if (log) addLoggedRemovals(builder, log);
  // In the whole container, an id that it lacks is missing rather than external.
  const settings = { ...context.settings, isWhole: kernel?.isWhole ?? true };
  return { finished: { ...merged, settings, subject }, differences };
}
