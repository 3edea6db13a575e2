import { existsSync } from 'node:fs';
import { LENS_NAMES } from '@di-explorer/core/views';
import { Command, Option } from 'commander';
import manifest from '../../../../package.json' with { type: 'json' };
import { type ExitCode, UsageError } from './exit.ts';
import { DEFAULT_PORT, parseDepth, parseEnvironment, parsePort, withProjectOptions } from './options.ts';

const DIFF_EXAMPLES = `
A side is a path, a git revision, or REVISION:PATH.

  di-explorer diff main                      main against the current folder
  di-explorer diff v1.2:apps/shop apps/shop  one project of a repository
  di-explorer diff container.json .          a committed snapshot against today
  di-explorer diff . --after-env prod        the default environment against prod`;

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
      // These also count when they are written before the command's name.
      for (const name of ['env', 'strict', 'with', 'php', 'kernel', 'phpTimeout'])
        subcommand.setOptionValue(name, program.getOptionValue(name));
    })
    .action(async (paths, options) => {
      refuseUnknownWord(paths[0], program);
      finish(await (await import('./serve.ts')).serve(paths.length > 0 ? paths : defaultPaths, options));
    });

  command('graph <path>', 'print the compiled graph as JSON')
    .option('--code', 'add what the code says: fetches, dispatches, and methods through each chain')
    .action(async (path, options) => finish(await (await import('./graph.ts')).graph(path, options)));

  command('show <path> <id>', 'explain one service, event or tag: what runs in which order, and who needs it')
    .addOption(format('text', 'json').default('text'))
    .action(async (path, id, options) => finish(await (await import('./show.ts')).show(path, id, options)));

  command('passes <path> [class]', 'with --php: list the extensions and compiler passes, or tell what one did')
    .addOption(format('text', 'json').default('text'))
    .action(async (path, name, options) => finish(await (await import('./passes.ts')).passes(path, name, options)));

  command('lint <path>', 'print every problem; exit 1 if there are errors')
    .addOption(format('text', 'json', 'github', 'sarif', 'gitlab').default('text'))
    .addOption(
      new Option('--fail-on <level>', 'exit 1 from this level up').choices(['error', 'warning']).default('error'),
    )
    .option('--baseline <file>', 'pass over the problems that this file lists')
    .addOption(new Option('--write-baseline <file>', "list today's problems in this file").conflicts('baseline'))
    .action(async (path, options) => finish(await (await import('./lint.ts')).lint(path, options)));

  command('cleanup <path>', "list the project's unused services, and the deprecated things that it still uses")
    .addOption(format('text', 'json').default('text'))
    .action(async (path, options) => finish(await (await import('./cleanup.ts')).cleanup(path, options)));

  command('snapshot <path>', 'write a file to share, with literal values withheld')
    .requiredOption('-o, --output <file>', 'a .json file, one self-contained .html file, or - for JSON on stdout')
    .option('--title <text>', 'shown at the top of the snapshot')
    .option('--note <text>', 'shown beneath the title')
    .option('--view <url>', "open at this view: the explorer's address, or the part after #")
    .addOption(new Option('--lens <name>', 'open in this lens').choices(LENS_NAMES))
    .option('--select <id>', 'open with this service selected')
    .option('--only-view', 'leave out the services that the view does not show')
    .option('--with-values', 'keep every literal value, passwords included')
    .action(async (path, options) => finish(await (await import('./snapshot.ts')).snapshot(path, options)));

  command('diff <before> [after]', 'compare two projects, snapshots, environments or git revisions')
    .addOption(format('text', 'json', 'markdown').default('text'))
    .option('--before-env <name>', 'the environment of the first side alone', parseEnvironment)
    .option('--after-env <name>', 'the environment of the second side alone', parseEnvironment)
    .option('--with-values', 'compare and print literal values too, passwords included')
    .option('--exit-code', 'exit 1 if there is a difference')
    .addHelpText('after', DIFF_EXAMPLES)
    .action(async (before, after, options) => finish(await (await import('./diff.ts')).diff(before, after, options)));

  command('export <path>', 'draw a lens as DOT, Mermaid or SVG')
    .addOption(format('dot', 'mermaid', 'svg').default(undefined, "by the output's extension, else dot"))
    .addOption(new Option('--lens <name>', 'default: decoration, else dependencies').choices(LENS_NAMES))
    .option('--view <url>', "draw this view: the explorer's address, or the part after #")
    .option('--select <id>', 'draw only what concerns this service')
    .option('--depth <steps>', 'how far to follow dependencies from the selected service (default: 1)', parseDepth)
    .option('-o, --output <file>', 'write to this file instead of stdout')
    .action(async (path, options) => finish(await (await import('./export.ts')).exportPicture(path, options)));

  command('compile <path>', "write a TypeScript project's container as a typed module; exit 1 if there are errors")
    .requiredOption('-o, --output <file>', 'the .ts file to write')
    .option('--check', 'write nothing; exit 1 if the file is not up to date')
    .addOption(new Option('-w, --watch', 'write it again whenever the config or a class changes').conflicts('check'))
    .option('--poll', 'with --watch, look for changes twice a second, for mounted and network folders')
    .action(async (path, options) => finish(await (await import('./compile.ts')).compile(path, options)));

  return program;
}

/** A mistyped command arrives as the first path to serve. */
function refuseUnknownWord(word: string | undefined, { commands }: Command): void {
  if (word === undefined || !/^[a-z]+$/.test(word) || existsSync(word)) return;
  const names = commands.map((command) => command.name()).join(', ');
  throw new UsageError(`"${word}" is neither a path nor a command (${names}).`);
}

function format(...names: string[]): Option {
  return new Option('-f, --format <name>', 'what to print').choices(names);
}
