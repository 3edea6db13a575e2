import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { EXAMPLES, MAIN, runCli, TEST_ENV } from '../run-cli.ts';
import { chainApp } from '../support/chain-app.ts';
import { tempFolder } from '../temp-folder.ts';
import { writeFiles } from '../write-files.ts';

test("writes an environment's module, into a folder that it makes", async () => {
  const output = join(tempFolder(), 'generated/container.ts');
  const result = await runCli(['compile', join(EXAMPLES, 'newsletter'), '--env', 'prod', '-o', output]);
  expect(result).toMatchObject({ code: 0, stdout: '' });
  const code = readFileSync(output, 'utf8');
  expect(code).toContain('new SigningMailer(retryingMailer(), ');
  expect(code).not.toContain('LoggingMailer');
});

test('with an error it exits with 1, and the earlier module stays', async () => {
  const cwd = tempFolder({
    'package.json': '{}',
    'a.ts': 'export class A { constructor(b: unknown) {} }',
    'config/services.yaml': "services: { a: { class: ./a.ts#A, public: true, arguments: ['@b'] } }",
    'container.ts': 'earlier',
  });
  const result = await runCli(['compile', '.', '-o', 'container.ts'], { cwd });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/services.yaml:1:\d+: error: .*"b"/) });
  expect(readFileSync(join(cwd, 'container.ts'), 'utf8')).toBe('earlier');
});

test('a PHP project is a wrong call', async () => {
  const result = await runCli(['compile', '.', '-o', 'container.ts'], { cwd: tempFolder(chainApp()) });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('not a TypeScript project') });
});

test('runs a di.config.ts', async () => {
  const cwd = tempFolder({
    'package.json': '{"type": "module"}',
    'a.ts': 'export class A {}',
    'di.config.ts': `import { ContainerBuilder } from 'di-explorer';
      import { A } from './a.js';
      const builder = new ContainerBuilder();
      builder.register(A).setPublic();
      export default builder;`,
  });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(EXAMPLES, '..'), join(cwd, 'node_modules/di-explorer'), 'junction');
  expect(await runCli(['compile', 'di.config.ts', '-o', 'container.ts'], { cwd })).toMatchObject({ code: 0 });
  expect(readFileSync(join(cwd, 'container.ts'), 'utf8')).toContain('new A()');
});

const APP = {
  'package.json': '{}',
  'src/a.ts': 'export class A {}',
  'config/services.yaml': 'services: { _defaults: { autowire: true, public: true }, app: { resource: ../src/ } }',
};

test('--check writes nothing, and fails unless the module is up to date', async () => {
  const cwd = tempFolder(APP);
  const compile = (...flags: string[]) => runCli(['compile', '.', '-o', 'src/container.ts', ...flags], { cwd });
  expect(await compile('--check')).toMatchObject({ code: 1, stderr: expect.stringContaining('does not exist') });
  await compile();
  expect((await compile('--check')).code).toBe(0);
  writeFiles(cwd, { 'src/b.ts': 'export class B {}' });
  expect(await compile('--check')).toMatchObject({ code: 1, stderr: expect.stringContaining('out of date') });
  expect(readFileSync(join(cwd, 'src/container.ts'), 'utf8')).not.toContain('new B');
});

test('--watch follows a new class, and outlives an error', async () => {
  const cwd = tempFolder(APP);
  const child = spawn(process.execPath, [MAIN, 'compile', '.', '-o', 'src/container.ts', '--watch'], {
    cwd,
    env: TEST_ENV,
  });
  onTestFinished(() => void child.kill());
  let printed = '';
  child.stderr.on('data', (text) => {
    printed += text;
  });
  const eventually = (read: () => string) => expect.poll(read, { timeout: 60_000 });
  await eventually(() => printed).toContain('Watching');
  writeFiles(cwd, { 'src/mail/b.ts': 'export class B { constructor(host: string) {} }' });
  await eventually(() => printed).toContain('Cannot autowire');
  writeFiles(cwd, { 'src/mail/b.ts': 'export class B {}' });
  await eventually(() => readFileSync(join(cwd, 'src/container.ts'), 'utf8')).toContain('new B()');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
