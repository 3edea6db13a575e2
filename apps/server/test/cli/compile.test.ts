import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLES, runCli } from '../run-cli.ts';
import { chainApp } from '../support/chain-app.ts';
import { tempFolder } from '../temp-folder.ts';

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
