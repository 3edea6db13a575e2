import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DUMP, dumpXml } from '../../../../packages/di-core/test/support/dumps.ts';
import { EXAMPLES, MAIN, runCli, TEST_ENV } from '../run-cli.ts';
import { commitAll, runGit } from '../support/commit.ts';
import { servicesYaml } from '../support/test-app.ts';
import { tempFolder } from '../temp-folder.ts';
import { type Files, writeFiles } from '../write-files.ts';

const SERVICES = 'config/services.yaml';

function committed(files: Files) {
  const folder = tempFolder(files);
  commitAll(folder);
  return folder;
}

/** What `diff HEAD` reports, a line for each service. */
async function changes(cwd: string, revision = 'HEAD') {
  const { code, stdout, stderr } = await runCli(['diff', revision, '--with-values', '-f', 'json'], { cwd });
  expect(code, stderr).toBe(0);
  const diff = JSON.parse(stdout);
  return [
    ...['added', 'removed', 'changed'].flatMap((list) => diff[list].map(({ id }) => `${list} ${id}`)),
    ...diff.parameters.map(({ name }) => `parameter ${name}`),
    ...diff.consequences.map(({ kind }) => kind),
  ];
}

function removeObject(repository: string, file: string) {
  const object = runGit(repository, 'rev-parse', `HEAD:${file}`);
  rmSync(join(repository, '.git/objects', object.slice(0, 2), object.slice(2)));
}

test('the shop example equals its HEAD, though it imports a file with an odd extension', async () => {
  const cwd = tempFolder();
  cpSync(join(EXAMPLES, 'shop'), cwd, { recursive: true });
  commitAll(cwd);
  expect(await changes(cwd)).toEqual([]);
});

test('a new file is a change, whether or not it has been added to the index', async () => {
  const cwd = committed({ [SERVICES]: servicesYaml('first') });
  writeFiles(cwd, { 'config/packages/a.yaml': servicesYaml('staged') });
  runGit(cwd, 'add', '.');
  writeFiles(cwd, { 'config/packages/b.yaml': servicesYaml('untracked') });
  expect(await changes(cwd)).toEqual(['added staged', 'added untracked']);
});

test('a Drupal core that git ignores is on both sides', async () => {
  const module = (name: string, id: string) => ({
    [`web/modules/custom/${name}/${name}.info.yml`]: `name: ${name}\ntype: module`,
    [`web/modules/custom/${name}/${name}.services.yml`]: servicesYaml(id),
  });
  const cwd = committed({
    '.gitignore': '/web/core/\n',
    'web/core/core.services.yml': servicesYaml('database', 'state'),
    ...module('shop', 'shop.cart'),
  });
  expect(await changes(cwd)).toEqual([]);
  writeFiles(cwd, module('shop', 'shop.basket'));
  expect(await changes(cwd)).toEqual(['added shop.basket', 'removed shop.cart']);
});

test('an ignored file in a folder that git has never seen is on both sides', async () => {
  const cwd = committed({ '.gitignore': 'local.yaml', [SERVICES]: servicesYaml('first') });
  writeFiles(cwd, { 'config/packages/local.yaml': servicesYaml('local'), 'config/packages/a.yaml': servicesYaml('a') });
  expect(await changes(cwd)).toEqual(['added a']);
});

test("the work tree's debug dump is not lent to a revision", async () => {
  const cwd = committed({ '.gitignore': '/var/', [SERVICES]: servicesYaml('first') });
  const dump = dumpXml('<service id="first" class="Thing"/><service id="second" class="Thing"/>');
  writeFiles(cwd, { [SERVICES]: servicesYaml('first', 'second'), [DUMP]: dump });
  expect(await changes(cwd)).toEqual(['added second']);
});

describe('a submodule', () => {
  function withSubmodule() {
    const cwd = committed({ [SERVICES]: 'imports: [{ resource: ../common/services.yaml }]' });
    runGit(cwd, 'submodule', 'add', committed({ 'services.yaml': servicesYaml('shared') }), 'common');
    commitAll(cwd);
    return cwd;
  }

  test('is read at the commit that the revision names', async () => {
    const cwd = withSubmodule();
    expect(await changes(cwd)).toEqual([]);
    writeFiles(cwd, { 'common/services.yaml': servicesYaml('shared', 'later') });
    commitAll(join(cwd, 'common'));
    expect(await changes(cwd)).toEqual(['added later']);
  });

  test('that lacks this commit is named', async () => {
    const cwd = withSubmodule();
    runGit(cwd, 'update-index', '--cacheinfo', `160000,${'1'.repeat(40)},common`);
    runGit(cwd, 'commit', '-m', 'Move on');
    const { code, stderr } = await runCli(['diff', 'HEAD'], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringContaining('of the submodule "common". Run "git fetch" in it.')]);
  });
});

test.each(['/vendor/', ''])(
  'a change in a path repository is seen through vendor/ (ignored: "%s")',
  async (ignored) => {
    const client = (parameters: string) =>
      `<?php namespace Acme; class Client { function __construct(${parameters}) {} }`;
    const cwd = committed({
      '.gitignore': ignored,
      'composer.json': '{}',
      [SERVICES]: 'services: { _defaults: { autowire: true, public: true }, Acme\\Client: ~, Acme\\Clock: ~ }',
      'packages/acme/src/Client.php': client(''),
      'packages/acme/src/Clock.php': '<?php namespace Acme; class Clock {}',
    });
    const installed = { packages: [{ name: 'acme/lib', autoload: { 'psr-4': { 'Acme\\': 'src/' } } }] };
    writeFiles(cwd, { 'vendor/composer/installed.json': JSON.stringify(installed) });
    mkdirSync(join(cwd, 'vendor/acme'));
    symlinkSync('../../packages/acme', join(cwd, 'vendor/acme/lib'));
    expect(await changes(cwd)).toEqual([]);
    writeFiles(cwd, { 'packages/acme/src/Client.php': client('Clock $clock') });
    expect(await changes(cwd)).toEqual(['changed Acme\\Client']);
  },
);

test('another composer.lock is pointed out', async () => {
  const cwd = committed({ 'composer.json': '{}', 'composer.lock': '{"packages": []}', [SERVICES]: servicesYaml('a') });
  const report = async () => (await runCli(['diff', 'HEAD', '-f', 'markdown'], { cwd })).stdout;
  expect(await report()).not.toContain('composer.lock');
  writeFiles(cwd, { 'composer.lock': '{"packages": [{"name": "acme/lib"}]}' });
  expect(await report()).toContain('The earlier side has another composer.lock than the work tree');
});

test('the report names a consumer that is left dangling, and an error that only one side has', async () => {
  const user = "  user: { class: User, public: true, arguments: ['@mailer'] }\n";
  const cwd = committed({ [SERVICES]: servicesYaml('mailer') + user });
  writeFiles(cwd, { [SERVICES]: servicesYaml() + user, 'config/packages/a.yaml': 'services: [' });
  const { stdout } = await runCli(['diff', 'HEAD'], { cwd });
  expect(stdout).toContain('mailer is gone, and user still needs it.');
  expect(stdout).toContain('New error (syntax-error) at config/packages/a.yaml:1');
});

test('a missing blob matters only where its file is needed', async () => {
  const cwd = committed({ [SERVICES]: servicesYaml('first'), 'docs/old.json': '[1]' });
  removeObject(cwd, 'docs/old.json');
  rmSync(join(cwd, 'docs'), { recursive: true });
  writeFiles(cwd, { [SERVICES]: servicesYaml('second') });
  expect(await changes(cwd)).toEqual(['added second', 'removed first']);
  removeObject(cwd, SERVICES);
  const { code, stderr } = await runCli(['diff', 'HEAD'], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining(`Git does not have "${SERVICES}"`)]);
});

test('many changed files are all read as they were', async () => {
  const files = (word: string) =>
    Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`config/packages/${at}.yaml`, servicesYaml(word + at)]));
  const cwd = committed({ [SERVICES]: '', ...files('old') });
  writeFiles(cwd, files('new'));
  commitAll(cwd);
  expect((await changes(cwd, 'HEAD~1')).filter((line) => line.startsWith('removed old'))).toHaveLength(30);
});

test('a file that a filter encrypts equals its HEAD, and no filter is run', async () => {
  const cwd = tempFolder({ '.gitattributes': '*.yaml filter=secret', [SERVICES]: servicesYaml('first') });
  runGit(cwd, 'init');
  runGit(cwd, 'config', 'filter.secret.clean', 'base64');
  commitAll(cwd);
  for (const way of ['clean', 'smudge']) runGit(cwd, 'config', `filter.secret.${way}`, 'touch ran');
  expect(await changes(cwd)).toEqual([]);
  expect(existsSync(join(cwd, 'ran'))).toBe(false);
});

test.each([
  ['mian', {}, 'no branch, tag or commit "mian". Did you mean "main"?'],
  ['main:nowhere', {}, 'The revision "main" has no "nowhere".'],
  ['HEAD', { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }, 'If you trust it, run: git config --global --add safe.directory'],
  ['HEAD', { PATH: '' }, 'git, which is not installed'],
])('"%s" with %j says what is wrong', async (revision, env, message) => {
  const cwd = committed({ [SERVICES]: '' });
  const alone = { GIT_CONFIG_GLOBAL: join(cwd, 'none'), GIT_CONFIG_NOSYSTEM: '1', ...env };
  const { code, stderr } = await runCli(['diff', revision], { cwd, env: alone });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a shallow clone is named as the reason that a parent is unknown', async () => {
  const origin = committed({ [SERVICES]: '' });
  commitAll(origin);
  const cwd = tempFolder();
  runGit(cwd, 'clone', '--depth=1', `file://${origin}`, '.');
  expect((await runCli(['diff', 'HEAD~1'], { cwd })).stderr).toContain('This clone is shallow');
});

describe('a TypeScript project', () => {
  const mailer = (parameters: string) =>
    `import { Clock } from './clock.ts';\nexport class Mailer { constructor(${parameters}) {} }`;

  test('is compared with its own revision of a package in the same repository', async () => {
    const cwd = committed({
      '.gitignore': 'node_modules',
      'package.json': '{"type": "module"}',
      [SERVICES]: `services:
  _defaults: { autowire: true, public: true }
  mailer: { class: '@acme/lib/mailer.ts#Mailer' }
  clock: { class: '@acme/lib/clock.ts#Clock' }`,
      'packages/lib/package.json': '{"name": "@acme/lib", "type": "module"}',
      'packages/lib/clock.ts': 'export class Clock {}',
      'packages/lib/mailer.ts': mailer(''),
    });
    mkdirSync(join(cwd, 'node_modules/@acme'), { recursive: true });
    symlinkSync('../../packages/lib', join(cwd, 'node_modules/@acme/lib'));
    expect(await changes(cwd)).toEqual([]);
    writeFiles(cwd, { 'packages/lib/mailer.ts': mailer('host: string') });
    expect(await changes(cwd)).toContain('new-problem');
  });

  test('leaves no copy behind at Ctrl+C', async () => {
    const config = "console.error('running'); await new Promise((done) => setTimeout(done, 60_000));";
    const [cwd, TMPDIR] = [committed({ 'package.json': '{"type": "module"}', 'di.config.ts': config }), tempFolder()];
    const options = { cwd, env: { ...TEST_ENV, TMPDIR }, detached: true };
    const child = spawn(process.execPath, [MAIN, 'diff', 'HEAD', 'di.config.ts'], options);
    await once(child.stderr, 'data');
    const copies = () => readdirSync(TMPDIR).filter((name) => name.startsWith('di-explorer'));
    expect(copies()).not.toEqual([]);
    // As a terminal does, to the whole group that this test has started.
    process.kill(-child.pid, 'SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(copies()).toEqual([]);
  });
});

test('a snapshot leaves no draft behind at Ctrl+C', async () => {
  const cwd = tempFolder({ [SERVICES]: servicesYaml('first') });
  // Interrupts the command at the moment when its draft is there.
  const hook = join(tempFolder(), 'interrupt.cjs');
  writeFiles(join(hook, '..'), {
    'interrupt.cjs': `require('node:fs/promises').rename = () => {
      process.kill(process.pid, 'SIGINT');
      return new Promise((done) => setTimeout(done, 60_000));
    };`,
  });
  const child = spawn(process.execPath, ['--require', hook, MAIN, 'snapshot', '.', '-o', 'out.json'], {
    cwd,
    env: TEST_ENV,
  });
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(cwd)).toEqual(['config']);
});
