import { countChanges, diffGraphs, diffMarkdown, type Graph, type GraphDiff } from '@di-explorer/core/graph';
import { diffLines } from '../terminal/diff-text.ts';
import { asText } from '../terminal/layout.ts';
import { findSides, loadSide } from './diff-sides.ts';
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
  const before = await loadSide(earlier, { env: beforeEnv, strict });
  const after = await loadSide(later, likeSnapshot(before, { env: afterEnv, strict }));

  const result = diffGraphs(before, after, { withValues, names: [earlier.name, later.name] });
  if (withValues && result.values === 'withheld')
    writeNotice('A snapshot has withheld its values, so none are compared.');
  await writeOutput(WRITERS[options.format](result));
  return options.exitCode && countChanges(result) > 0 ? EXIT.finding : EXIT.ok;
}

/** A project is compiled the way that the snapshot beside it was, unless the command says otherwise. */
function likeSnapshot({ snapshot, project }: Graph, { env, strict }: ProjectOptions): ProjectOptions {
  if (!snapshot) return { env, strict };
  return {
    env: env ?? (isEnvironmentName(project.environment) ? project.environment : undefined),
    strict: strict ?? project.strict,
  };
}
