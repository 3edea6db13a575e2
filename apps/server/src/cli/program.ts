import { Command } from 'commander';
import manifest from '../../../../package.json' with { type: 'json' };
import type { ExitCode } from './exit.ts';
import { withProjectOptions } from './options.ts';

/** The list of commands. Each one's code is imported only when it runs, and hands its exit code to `finish`. */
export function createProgram(finish: (code: ExitCode) => void): Command {
  const program = new Command('di-explorer')
    .description('Explore a Symfony or TypeScript service container.')
    .version(manifest.version)
    .enablePositionalOptions()
    .configureOutput({ outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`) })
    .exitOverride();
  const command = (usage: string, summary: string): Command =>
    withProjectOptions(program.command(usage).description(summary));

  return program;
}
