// What holds with no PHP. `test/kernel` has the rest.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';

const APP = { 'composer.json': '{}', 'config/services.yaml': 'services: {a: {class: A, public: true}}' };
const node = (script: string) => `"${process.execPath}" -e "${script}"`;

test.each([
  ['no such command', 'no-such-php', 'The command "no-such-php" was not found.'],
  [
    'a command that fails',
    node("console.error('service is not running'); process.exit(1)"),
    /without running PHP on its input \(exit code 1\).*service is not running/s,
  ],
  [
    'a PHP that cannot parse the probe',
    node("console.log('Parse error: syntax error in Standard input code on line 50')"),
    'must be 7.4 or later',
  ],
])('%s is an error with its cause, and the sources still show', async (_, php, cause) => {
  const app = tempFolder(APP);
  const shown = await runCli(['show', app, 'a', '--php', php]);
  expect(shown.stdout).toContain('a  service');
  expect(shown.stderr).toMatch(cause);
  expect(await runCli(['lint', app, '--php', php])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(cause),
    stderr: '',
  });
});

test('no shell reads the command', async () => {
  const app = tempFolder(APP);
  await runCli(['graph', app, '--php', `${node('')} ; touch one && touch two > three`]);
  expect(['one', 'two', 'three'].filter((name) => existsSync(join(app, name)))).toEqual([]);
});

test.each([
  [['graph', '.', '--php', '"php'], 'with its quotes closed'],
  [['graph', '.', '--php', ''], 'a command that starts PHP'],
  [['graph', '.', '--kernel', 'composer.json'], 'need --php'],
  [['graph', '.', '--php', 'php', '--kernel', 'none.php'], 'no such file'],
  [['graph', '.', '--php', 'php', '--php-timeout', '0'], 'above 0'],
  [['passes', '.'], 'Add --php'],
])('%j is refused', async (args, reason) => {
  expect(await runCli(args, { cwd: tempFolder(APP) })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(reason),
  });
});

test('a single file has no kernel, which is said', async () => {
  const { stderr, code } = await runCli([
    'graph',
    join(tempFolder(APP), 'config/services.yaml'),
    '--php',
    'no-such-php',
  ]);
  expect([code, stderr]).toEqual([0, expect.stringContaining('--php is not used')]);
});
