import { Command } from 'commander';
import manifest from '../../../../package.json' with { type: 'json' };
import type { ExitCode } from './exit.ts';
import { DEFAULT_PORT, parsePort, withProjectOptions } from './options.ts';

/** The list of commands. Each one's code is imported only when it runs, and hands its exit code to `finish`. */
export function createProgram(finish: (code: ExitCode) => void, defaultPaths: string[]): Command {
  const program = new Command('di-explorer')
    .description('Explore a Symfony or TypeScript service container.')
    .version(manifest.version)
    .enablePositionalOptions()
    .configureOutput({ outputError: (text, write) => write(`${text.trim().replaceAll('\n', ' ')}\n`) })
    .exitOverride();
  const command = (usage: string, summary: string): Command =>
    withProjectOptions(program.command(usage).description(summary));

  withProjectOptions(program)
    .usage('[options] [path...]\n       di-explorer <command> [options] <path>')
    .argument('[path...]', 'projects, service files, dumps or snapshots to serve (default: the current folder)')
    .option(
      '-p, --port <number>',
      `0 takes any free port (default: the first free one from ${DEFAULT_PORT})`,
      parsePort,
    )
    .option('--host <address>', 'any address but loopback demands a token', '127.0.0.1')
    .option(
      '--root <folder>',
      'a further folder that the page may browse; repeatable',
      (folder, all: string[] = []) => [...all, folder],
    )
    .option('--poll', 'look for changes twice a second, for mounted and network folders')
    .option('--no-open', 'do not open the browser')
    .hook('preSubcommand', (_program, subcommand) => {
      const { env, strict } = program.opts();
      subcommand.setOptionValue('env', env).setOptionValue('strict', strict);
    })
    .action(async (paths, options) =>
      finish(await (await import('./serve.ts')).serve(paths.length > 0 ? paths : defaultPaths, options)),
    );

  command('graph <path>', 'print the compiled graph as JSON').action(async (path, options) =>
    finish(await (await import('./graph.ts')).graph(path, options)),
  );

  return program;
}
