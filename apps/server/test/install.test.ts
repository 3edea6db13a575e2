// Needs the registry and takes minutes, so it runs as `npm run test:install` and not in `npm test`.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { TEST_ENV } from './run-cli.ts';
import { startServer } from './start-server.ts';
import { tempFolder } from './temp-folder.ts';
import { makeTempFolder, writeFiles } from './write-files.ts';

vi.setConfig({ testTimeout: 1_200_000, hookTimeout: 1_200_000 });

const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));
const TSC = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
/** A user's shell has neither the settings of the npm that runs this test nor the checkout's tools. */
const env = {
  ...Object.fromEntries(
    Object.entries(TEST_ENV).filter(
      ([name]) => !/^npm_(config_local_prefix|config_workspace|package|lifecycle)|^(INIT_CWD|NODE_ENV)$/.test(name),
    ),
  ),
  // The registry may need them.
  NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(CHECKOUT))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

/** The work tree as a new git repository: what someone who clones it gets. */
const clone = makeTempFolder();
afterAll(() => rmSync(clone, { recursive: true, force: true }));
beforeAll(() => {
  const files = run(CHECKOUT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(join(CHECKOUT, name)))) {
    cpSync(join(CHECKOUT, file), join(clone, file));
  }
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(
    clone,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'All',
  );
});

test('`npm start` sets up a fresh clone, and keeps stdout for the command', () => {
  expect(JSON.parse(run(clone, 'npm', 'start', '--silent', '--', 'graph', 'examples/shop')).project.name).toBe('shop');
  expect(run(clone, 'git', 'status', '--porcelain')).toBe('');
});

test('the tarball works in an empty folder', () => expectWorkingProduct(install(pack('.'))));

test('the example backend runs from the tarball under tsx, tsc, Vite and Vitest', async () => {
  const folder = tempFolder();
  cpSync(join(clone, 'examples/notes'), folder, { recursive: true });
  run(folder, 'npm', 'install', '--loglevel=warn', pack('.'));
  for (const script of ['build:tsc', 'build:vite']) run(folder, 'npm', 'run', script);
  expect(stripVTControlCharacters(run(folder, 'npm', 'test'))).toContain('6 passed');

  const starts = [['--import', 'tsx', 'src/dev.ts'], ['dist/tsc/src/main.js'], ['dist/vite/main.js']];
  for (const [earlier, args] of starts.entries()) {
    const server = spawn(process.execPath, args, {
      cwd: folder,
      env: { ...env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void server.kill());
    const lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
    const url = `${(await lines.next()).value.replace('Listening on ', '')}/notes`;
    const headers = { 'content-type': 'application/json', 'x-user': 'ada' };
    await fetch(url, { method: 'POST', headers, body: '{"text": " hello "}' });
    expect(await (await fetch(url, { headers })).json()).toEqual(
      Array(earlier + 1).fill({ author: 'ada', text: 'hello' }),
    );
    server.kill();
    expect((await lines.next()).value).toBe('The store is closed.');
  }
});

test('a git URL works in an empty folder', () => expectWorkingProduct(install(`git+${pathToFileURL(clone)}`)));

test('the packed core works alone', () => {
  const folder = install(pack('packages/di-core'));
  expectTypedContainer(folder, '@di-explorer/core');
  // Bundling can rename a class, and its name shows in stack traces and in the console.
  writeFiles(folder, {
    'names.js': `
      import * as core from '@di-explorer/core';
      const classes = Object.values(core).filter((value) => typeof value === 'function' && /^class\\b/.test(String(value)));
      console.log(JSON.stringify(classes.map(({ name }) => name)));`,
  });
  const names = JSON.parse(run(folder, process.execPath, 'names.js'));
  expect(names).toEqual(expect.arrayContaining(['Container', 'ContainerBuilder', 'Definition', 'Reference']));
  expect(names.filter((name) => !/^[A-Z][A-Za-z]+$/.test(name))).toEqual([]);
  expect(readdirSync(join(folder, 'node_modules/@di-explorer/core'))).toContain('LICENSE');
});

/** Every command must succeed, and no install may warn of an engine. */
function run(cwd: string, command: string, ...args: string[]) {
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command);
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    shell,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  expect(status, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  expect(stderr).not.toContain('EBADENGINE');
  return stdout;
}

function pack(source: string) {
  const folder = tempFolder();
  run(join(clone, source), 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

function install(source: string) {
  const folder = tempFolder({ 'package.json': '{"type": "module"}' });
  run(folder, 'npm', 'install', '--loglevel=warn', source);
  return folder;
}

async function expectWorkingProduct(folder: string) {
  writeFiles(folder, {
    'php/config/services.php': `<?php $container->register('from_php', 'Mailer');`,
    'php/composer.json': '{}',
  });
  const server = await startServer(['php', 'node_modules/di-explorer/examples'], {
    cwd: folder,
    main: join(folder, 'node_modules/di-explorer/apps/server/dist/main.js'),
  });
  onTestFinished(async () => void (await server.stop()));
  const get = async (path: string) => (await fetch(new URL(path, server.url))).text();
  expect(await get('/')).toContain('<div id="root">');
  // These two need the PHP parser and the native TypeScript parser, which are not bundled.
  expect(await get('/api/projects/php/graph')).toContain('"id":"from_php"');
  expect(JSON.parse(await get('/api/projects/newsletter/graph')).diagnostics).toEqual([]);

  run(folder, 'npx', '--no', 'di-explorer', 'snapshot', 'php', '-o', 'snapshot.html');
  expect(readFileSync(join(folder, 'snapshot.html'), 'utf8')).toContain('<div id="root">');
  expect(run(folder, 'npx', '--no', 'di-explorer', 'graph', 'snapshot.html')).toContain('"id":"from_php"');
  // The command is piped the probe, which is a file beside the bundle.
  writeFiles(folder, { 'echo.cjs': "console.log(require('fs').readFileSync(0, 'utf8').match(/namespace \\w+/)[0]);" });
  expect(run(folder, 'npx', '--no', 'di-explorer', 'graph', 'php', '--php', 'node echo.cjs')).toContain(
    'namespace DiExplorer',
  );
  expectTypedContainer(folder, 'di-explorer');
}

function expectTypedContainer(folder: string, packageName: string) {
  writeFiles(folder, {
    'main.ts': `
      import { ContainerBuilder } from '${packageName}';
      class Mailer { send(): string { return 'sent'; } }
      const builder = new ContainerBuilder();
      builder.register(Mailer).setPublic(true);
      const mailer = builder.compile().get(Mailer);
      // @ts-expect-error It would be no error if the types were missing.
      mailer.receive;
      console.log(mailer.send());`,
  });
  run(folder, process.execPath, TSC, '--strict', '--module', 'nodenext', '--target', 'es2023', 'main.ts');
  expect(run(folder, process.execPath, 'main.js')).toBe('sent\n');
}
