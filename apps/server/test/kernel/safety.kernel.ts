import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MAIN, runCli, TEST_ENV } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';
import { APP_FILES, filesIn, kernelThat } from './app-files.ts';
import { appWith, failureOf, graphOf, hangNoting, isRunning, nodeOf, through } from './ask.ts';

const listing = (folder: string) => readdirSync(folder, { recursive: true }).sort();
const WRITE =
  "file_put_contents($container->getParameter('kernel.cache_dir').'/note', ''); file_put_contents($container->getParameter('kernel.logs_dir').'/note', '');";

test.each([
  ['the stock kernel', ''],
  [
    'a kernel that fixes its own folders',
    `public function getCacheDir(): string { return $this->getProjectDir().'/tmp/cache'; }
     public function getLogDir(): string { return $this->getProjectDir().'/tmp/log'; }`,
  ],
])('%s writes nothing into the project, and leaves no temporary folder', async (_, members) => {
  const app = appWith({
    ...kernelThat(WRITE, members),
    // Symfony generates a class for config that is written like this.
    'config/services.php':
      '<?php return static function (Symfony\\Config\\AuditConfig $audit) { $audit->mirror(true); };',
    'config/services.yaml': `imports: [{resource: services.php}]\n${APP_FILES['config/services.yaml']}`,
  });
  const [before, temporary] = [listing(app), tempFolder()];
  const graph = await graphOf(app, undefined, { TMPDIR: temporary });
  expect(graph.project.kernel.status).toBe('confirmed');
  expect(nodeOf(graph, 'audit.mirrored').kind).toBe('service');
  expect([listing(app), listing(temporary)]).toEqual([before, []]);
});

test('a kernel with fixed folders and a buildContainer() of its own runs it, and writes no file', async () => {
  const members = `public function getCacheDir(): string { return $this->getProjectDir().'/tmp'; }
    protected function buildContainer(): DI\\ContainerBuilder { $built = parent::buildContainer(); $built->register('own', 'stdClass'); return $built; }`;
  const app = appWith(kernelThat(WRITE, members));
  const before = filesIn(app);
  expect(nodeOf(await graphOf(app), 'own').class).toBe('stdClass');
  expect(filesIn(app)).toEqual(before);
});

test('nothing from .env reaches the graph, even where a pass copies it', async () => {
  const files = {
    '.env': 'TOKEN=canary-token\nPIN_SECRET=4711\nDSN=mysql://me:canary-pw@db/app\n',
    'vendor/autoload.php': `${APP_FILES['vendor/autoload.php']}\nrequire_once 'Symfony/Component/Dotenv/autoload.php';`,
  };
  const copying = `$container->register('copy', 'ArrayObject')->setArguments([
    '%env(TOKEN)%', 'Bearer '.$container->resolveEnvPlaceholders('%env(TOKEN)%', true), $_ENV['PIN_SECRET'], parse_url($_ENV['DSN'], PHP_URL_PASS)]);`;
  const graph = await graphOf(appWith({ ...files, ...kernelThat(copying) }));
  expect(nodeOf(graph, 'copy').arguments.map(({ value }) => value)).toEqual([
    '%env(TOKEN)%',
    'Bearer %env(TOKEN)%',
    '%env(PIN_SECRET)%',
    '%env(key:pass:url:DSN)%',
  ]);
  const failed = await graphOf(appWith({ ...files, ...kernelThat("error_log($_ENV['TOKEN']); exit($_ENV['DSN']);") }));
  expect(JSON.stringify([graph, failed])).not.toMatch(/canary-(?:token|pw)/);
});

describe('where the kernel cannot be asked, the cause is named and the sources show', () => {
  test.each([
    [
      'a fatal error',
      "error_log('last words'); eval('class Twice {} class Twice {}');",
      /fatal error: Cannot declare class Twice/,
    ],
    ['an exit', "error_log('last words'); exit(3);", /ended PHP .* before its container was built \(exit code 3\)/],
    ['a crash', "error_log('last words'); posix_kill(getmypid(), 9);", /signal SIGKILL/],
  ])('%s', async (_, body, cause) => {
    const temporary = tempFolder();
    const graph = await graphOf(appWith(kernelThat(body)), undefined, { TMPDIR: temporary });
    expect(failureOf(graph)).toMatchObject({
      message: expect.stringMatching(cause),
      hint: expect.stringContaining('last words'),
    });
    expect([graph.project.kernel.status, nodeOf(graph, 'App\\Desk').kind, listing(temporary)]).toEqual([
      'unavailable',
      'service',
      [],
    ]);
  });

  test.each([
    ['here', () => 'php'],
    ['behind a command that does not pass signals on', () => through(tempFolder())],
  ])('a hang %s, which leaves no process', async (_, command) => {
    const [pid, temporary] = [join(tempFolder(), 'pid'), tempFolder()];
    const graph = await graphOf(appWith(kernelThat(hangNoting(pid))), ['--php', command(), '--php-timeout', '10'], {
      TMPDIR: temporary,
    });
    expect(failureOf(graph).message).toContain('more than 10 s');
    await expect.poll(() => isRunning(pid)).toBe(false);
    expect(listing(temporary)).toEqual([]);
  });

  test('no installed packages', async () => {
    const { 'vendor/autoload.php': _, ...files } = APP_FILES;
    const { stderr } = await runCli(['show', tempFolder(files), 'App\\Desk', '--php', 'php']);
    expect(stderr).toContain('Run "composer install".');
  });
});

test('an app that prints is built all the same, with a warning', async () => {
  const graph = await graphOf(appWith(kernelThat('echo "debug me"; ob_start(); echo "!";')));
  expect(graph.project.kernel.status).toBe('confirmed');
  expect(graph.diagnostics).toContainEqual(
    expect.objectContaining({ code: 'kernel-output', hint: expect.stringContaining('debug me') }),
  );
});

test('a process that the app starts ends with the build', async () => {
  const pid = join(tempFolder(), 'pid');
  await graphOf(appWith(kernelThat(`exec('sleep 600 >/dev/null & printf $! > ${pid}');`)));
  await expect.poll(() => isRunning(pid)).toBe(false);
});

test('Ctrl+C ends PHP too', async () => {
  const [pid, temporary] = [join(tempFolder(), 'pid'), tempFolder()];
  const args = [MAIN, 'graph', appWith(kernelThat(hangNoting(pid))), '--php', through(tempFolder())];
  const command = spawn(process.execPath, args, { env: { ...TEST_ENV, TMPDIR: temporary } });
  await expect.poll(() => existsSync(pid)).toBe(true);
  command.kill('SIGINT');
  await once(command, 'exit');
  await expect.poll(() => [isRunning(pid), listing(temporary)]).toEqual([false, []]);
});
