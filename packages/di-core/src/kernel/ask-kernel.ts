import { readFileSync } from 'node:fs';
import { anchorPaths } from './php-command.ts';
import { type PhpEnding, runPhp } from './php-process.ts';
import type { KernelAnswer, ProbeMessage } from './report.ts';
import { type ProbeRequest, requestFor } from './request.ts';

/** How to reach a project's kernel. This runs the project's code, so it may come from the command line alone. */
export interface KernelAccess {
  /** The words of a command that starts PHP and passes stdin on to it. */
  command: string[];
  /** The absolute path of a PHP file that returns the kernel. */
  kernelFile?: string;
  timeoutSeconds: number;
}

export interface KernelProgress {
  /** The extension or pass that is running. */
  class: string;
  /** The number of passes that have begun, out of `total`. Both are 0 while the config is read. */
  done: number;
  total: number;
}

export interface AskOptions {
  signal?: AbortSignal;
  onProgress?(progress: KernelProgress): void;
}

const CLEAN_UP_MS = 15_000;
const KEPT_OUTPUT = 20_000;

/** Has a project's own kernel build its container. Whatever goes wrong is in the answer; only cancelling rejects. */
export async function askKernel(
  root: string,
  environment: string,
  access: KernelAccess,
  { signal, onProgress }: AskOptions = {},
): Promise<KernelAnswer> {
  signal?.throwIfAborted();
  const answer: KernelAnswer = { dotenv: {}, printed: '', stderr: '' };
  const request = requestFor(root, environment, access.kernelFile);
  if (!request)
    return { ...answer, trouble: { message: 'The folder has no composer.json, bin/console or src/Kernel.php.' } };

  const php = { command: anchorPaths(access.command, process.cwd(), root), folder: root };
  let hasEnded = false;
  let cleaning: Promise<unknown> | undefined;
  const cleanUp = (): void => {
    cleaning ??= runPhp({ ...php, script: scriptCalling('cleanUp', request), timeoutMs: CLEAN_UP_MS });
  };
  const take = (message: ProbeMessage): void => {
    if (message.type === 'step') onProgress?.({ class: message.class, done: message.done, total: message.total });
    else note(answer, message);
    hasEnded ||= message.type === 'ended';
  };
  const ending = await runPhp({
    ...php,
    script: scriptCalling('probe', request),
    timeoutMs: access.timeoutSeconds * 1000,
    signal,
    onStop: cleanUp,
    onStderr(text) {
      answer.stderr = (answer.stderr + text).slice(-KEPT_OUTPUT);
    },
    onLine(line) {
      const json = line.startsWith(`${request.token} `) ? line.slice(request.token.length + 1) : undefined;
      if (json === undefined) answer.printed = line ? `${answer.printed}${line}\n`.slice(-KEPT_OUTPUT) : answer.printed;
      else if (json.startsWith('{"type":"report"')) answer.report = json;
      else if (json.endsWith('}')) take(JSON.parse(json));
    },
  });
  if (answer.php !== undefined && !hasEnded) cleanUp();
  await cleaning;
  signal?.throwIfAborted();
  // A report that nothing followed may be cut off.
  if (!hasEnded) answer.report = undefined;
  if (answer.report === undefined) answer.trouble ??= { message: causeOf(ending, answer, access) };
  return answer;
}

function scriptCalling(name: 'probe' | 'cleanUp', request: ProbeRequest): string {
  const probe = readFileSync(new URL('./probe.php', import.meta.url), 'utf8');
  return `${probe}\n${name}('${Buffer.from(JSON.stringify(request)).toString('base64')}');\n`;
}

function note(answer: KernelAnswer, message: Exclude<ProbeMessage, { type: 'step' }>): void {
  if (message.type === 'started') answer.php = message.php;
  else if (message.type === 'found') answer.root = message.root;
  else if (message.type === 'dotenv') answer.dotenv = message.values;
  else if (message.type === 'built') answer.isBuilt = true;
  else if (message.type === 'refused') answer.trouble = { message: message.message };
  else if (message.fatal) {
    const { file, line } = message.fatal;
    answer.trouble = { message: `PHP stopped with a fatal error: ${message.fatal.message}`, place: { file, line } };
  }
}

function causeOf(ending: PhpEnding, answer: KernelAnswer, { command, timeoutSeconds }: KernelAccess): string {
  const [program] = command;
  if (ending.kind === 'not-started')
    return ending.code === 'ENOENT'
      ? `The command "${program}" was not found.`
      : `"${program}" could not be started (${ending.code}).`;
  if (ending.kind !== 'exited')
    return `The build took more than ${timeoutSeconds} s, and was stopped. --php-timeout allows it more.`;
  const status = typeof ending.status === 'number' ? `exit code ${ending.status}` : `signal ${ending.status}`;
  if (answer.php !== undefined) return `The app ended PHP ${answer.php} before its container was built (${status}).`;
  return /Parse error.* in (?:Standard input code|-) /.test(answer.stderr + answer.printed)
    ? 'This PHP is too old: it must be 7.4 or later.'
    : `"${command.join(' ')}" ended without running PHP on its input (${status}).`;
}
