import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';

export const DEFAULT_PHP_TIMEOUT = 120;
/** A day, which also keeps the number within what a timer takes. */
const LONGEST_TIMEOUT = 86_400;

export interface KernelOptions {
  php?: string;
  /** Absolute. */
  kernel?: string;
  phpTimeout?: number;
}

export function withKernelOptions(command: Command): Command {
  return command
    .option(
      '--php <command>',
      "build the container with the real kernel, through this command; runs the project's code",
    )
    .option('--kernel <file>', 'with --php: a PHP file that returns the kernel', parseKernelFile)
    .option(
      '--php-timeout <seconds>',
      `with --php: when to stop a build (default: ${DEFAULT_PHP_TIMEOUT})`,
      parseTimeout,
    );
}

function parseKernelFile(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new InvalidArgumentError('There is no such file.');
  return resolve(path);
}

function parseTimeout(text: string): number {
  if (!(Number(text) > 0 && Number(text) <= LONGEST_TIMEOUT))
    throw new InvalidArgumentError(`Give a number above 0, up to ${LONGEST_TIMEOUT}.`);
  return Number(text);
}
