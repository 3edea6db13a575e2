import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { type KernelOptions, withKernelOptions } from './kernel-options.ts';

export const DEFAULT_PORT = 4600;

/** The lenses that can be drawn with no browser. */

/** The options that every command takes. */
export interface ProjectOptions extends KernelOptions {
  env?: string;
  strict?: boolean;
  /** Absolute. */
  with?: string[];
}

export function withProjectOptions(command: Command): Command {
  command
    .option(
      '-e, --env <name>',
      "the environment to compile (default: the project's own, usually dev)",
      parseEnvironment,
    )
    .option('--strict', 'take the input as the whole container: unknown ids are errors')
    .option('--with <path>', 'a platform or package to read beside the project, as vendor code; repeatable', addPath);
  return withKernelOptions(command);
}

function addPath(path: string, earlier: string[] = []): string[] {
  if (!existsSync(path)) throw new InvalidArgumentError('It does not exist.');
  return [...earlier, resolve(path)];
}

export function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

export function parseDepth(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(text);
}

/** An environment's name becomes part of file names. */
export function isEnvironmentName(name: string): boolean {
  return /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(name);
}

export function parseEnvironment(name: string): string {
  if (!isEnvironmentName(name)) throw new InvalidArgumentError('Give a name such as dev or prod.');
  return name;
}
