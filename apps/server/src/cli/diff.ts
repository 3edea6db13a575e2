import {
  countChanges,
  diffGraphs,
  diffMarkdown,
  type Graph,
  type GraphDiff,
  hasDumpAlone,
} from '@di-explorer/core/graph';
import { diffLines } from '../terminal/diff-text.ts';
import { asText } from '../terminal/layout.ts';
import { findSides, isSnapshotName, loadSide, type Side } from './diff-sides.ts';
import { EXIT, type ExitCode, UsageError } from './exit.ts';
import { isEnvironmentName, type ProjectOptions } from './options.ts';
import { writeNotice, writeOutput } from './output.ts';

const WRITERS = {
  text: (result: GraphDiff): string => asText(diffLines(result)),
  json: (result: GraphDiff): string => `${JSON.stringify(result, null, 2)}\n`,
  markdown: diffMarkdown,
};

export interface DiffCommandOptions extends ProjectOptions {
  format: keyof typeof WRITERS;
  beforeEnv?: string;
  afterEnv?: string;
  withValues?: boolean;
  exitCode?: boolean;
}

export async function diff(first: string, second: string | undefined, options: DiffCommandOptions): Promise<ExitCode> {
  const { env, beforeEnv = env, afterEnv = env, strict, withValues } = options;
  const [earlier, later] = findSides(first, second);
  if (second === undefined && !earlier.revision && earlier.path === later.path && beforeEnv === afterEnv) {
    throw new UsageError('Name a second side, or a second environment with --after-env.');
  }
  const { php, kernel, phpTimeout } = options;
  const hasRevision = earlier.revision !== undefined || later.revision !== undefined;
  if (hasRevision && php !== undefined)
    writeNotice('A kernel cannot build a revision, so the sources alone are compared.');
  const alike = { strict, with: options.with, ...(!hasRevision && { php, kernel, phpTimeout }) };
  const [before, after] = await loadBoth([earlier, { ...alike, env: beforeEnv }], [later, { ...alike, env: afterEnv }]);

  const result = diffGraphs(before, after, { withValues, names: [earlier.name, later.name] });
  if (withValues && result.values === 'withheld')
    writeNotice('A snapshot has withheld its values, so none are compared.');
  await writeOutput(WRITERS[options.format](result));
  return options.exitCode && countChanges(result) > 0 ? EXIT.finding : EXIT.ok;
}

type Request = [side: Side, options: ProjectOptions];

/** Makes the two graphs alike in all but what the user wants to compare. */
async function loadBoth(first: Request, second: Request): Promise<[Graph, Graph]> {
  if (isSnapshotName(second[0].path) && !isSnapshotName(first[0].path)) {
    const [after, before] = await loadBoth(second, first);
    return [before, after];
  }
  const before = await loadSide(...first);
  const matched: Request = [second[0], likeSnapshot(before, second[1])];
  const after = await loadSide(...matched);
  const withoutDump = ([side, options]: Request): Promise<Graph> => {
    writeNotice('Only one side has a debug dump, so the sources alone are compared.');
    return loadSide(side, { ...options, ignoreDump: true });
  };
  if (hasDumpAlone(before, after)) return [await withoutDump(first), after];
  return [before, hasDumpAlone(after, before) ? await withoutDump(matched) : after];
}

/** A project is compiled the way that the snapshot beside it was, unless the command says otherwise. */
function likeSnapshot({ snapshot, project }: Graph, options: ProjectOptions): ProjectOptions {
  if (!snapshot) return options;
  const { env, strict } = options;
  return {
    ...options,
    env: env ?? (isEnvironmentName(project.environment) ? project.environment : undefined),
    strict: strict ?? project.strict,
  };
}
