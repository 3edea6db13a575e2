import { expect, test } from 'vitest';
import manifest from '../../../../package.json' with { type: 'json' };
import { EXAMPLES, runCli } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';

test('--version prints the version alone', async () => {
  expect(await runCli(['--version'])).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test.each(['graph', 'show', 'lint', 'snapshot', 'diff', 'export'])(
  '--help lists %s, which takes --env and --strict',
  async (name) => {
    expect((await runCli(['--help'])).stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
    const help = await runCli([name, '--help']);
    expect(help).toMatchObject({ code: 0, stderr: '' });
    expect(help.stdout).toMatch(new RegExp(`^Usage: di-explorer ${name} .*--env .*--strict`, 's'));
  },
);

test.each([
  [['graph'], 'missing required argument'],
  [['graph', '.', '--strickt'], 'Did you mean --strict?'],
  [['graph', '.', '--env', '../prod'], 'such as dev or prod'],
  [['graph', '.', 'more'], 'too many arguments'],
  [['graph', 'gone'], 'does not exist'],
  [['graph', 'line\nbreak'], 'does not exist'],
  [['graph', '.'], 'holds no service config'],
  [['graph', EXAMPLES], 'projects. Name one'],
  [['grpah', '.'], 'neither a path nor a command (graph, show'],
  [['./gone'], 'does not exist'],
  [['.'], 'holds no service config'],
  [['--port', '70000'], 'from 0 to 65535'],
  [['--root', 'gone'], 'does not exist'],
])('%j exits with 2 and one line', async (args, cause) => {
  const { code, stdout, stderr } = await runCli(args, { cwd: tempFolder() });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(cause);
});
