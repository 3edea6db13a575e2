import type { Graph } from '@di-explorer/core/graph';
import {
  askKernel,
  type KernelAccess,
  type KernelInput,
  mayHaveKernel,
  type Project,
  splitCommand,
} from '@di-explorer/core/projects';
import { beforeSignalEnds } from '../signals.ts';
import { asText } from '../terminal/layout.ts';
import { problemLines } from '../terminal/problem-text.ts';
import { UsageError } from './exit.ts';
import { DEFAULT_PHP_TIMEOUT, type KernelOptions } from './kernel-options.ts';
import { writeNotice } from './output.ts';
import { progressLine } from './progress.ts';

/** `undefined` unless the command line asks for the kernel. */
export function kernelAccessOf({ php, kernel, phpTimeout }: KernelOptions): KernelAccess | undefined {
  if (php === undefined) {
    if (kernel === undefined && phpTimeout === undefined) return undefined;
    throw new UsageError('--kernel and --php-timeout need --php, such as "--php php".');
  }
  const command = splitCommand(php);
  if (!command?.[0]) throw new UsageError('--php takes a command that starts PHP, with its quotes closed.');
  return { command, kernelFile: kernel, timeoutSeconds: phpTimeout ?? DEFAULT_PHP_TIMEOUT };
}

/** The access, for a project that can use it. For any other, says that it is not used. */
export function accessFor(project: Project, access: KernelAccess | undefined): KernelAccess | undefined {
  if (!access || mayHaveKernel(project)) return access;
  if (project.kind !== 'snapshot')
    writeNotice(`"${project.name}" is not a PHP application's folder, so --php is not used for it.`);
  return undefined;
}

/** Waits for the kernel, where the command line asks for it. */
export async function kernelInputFor(
  project: Project,
  environment: string | undefined,
  options: KernelOptions,
): Promise<KernelInput | undefined> {
  const access = accessFor(project, kernelAccessOf(options));
  if (!access) return undefined;
  const interrupted = new AbortController();
  const withdraw = beforeSignalEnds(() => interrupted.abort());
  const progress = progressLine();
  try {
    const watching = { signal: interrupted.signal, onProgress: progress?.showKernel };
    return { answer: await askKernel(project.root, environment ?? project.environments[0] ?? 'dev', access, watching) };
  } finally {
    withdraw();
    progress?.clear();
  }
}

/** The command goes on with what it has, so it must say that this is not what was asked for. */
export function writeKernelFailure({ diagnostics }: Graph, { root }: Project): void {
  const problems = diagnostics.filter(({ code }) => code === 'kernel-failed' || code === 'kernel-output');
  if (problems.length > 0) process.stderr.write(asText(problems.flatMap((problem) => problemLines(problem, root))));
}
