import { expect, test } from 'vitest';
import { runCli } from '../run-cli.ts';
import { chainApp, HOSTILE_ID } from '../support/chain-app.ts';
import { tempFolder } from '../temp-folder.ts';

const show = (id: string, more = '') => runCli(['show', '.', id], { cwd: tempFolder(chainApp(0, more)) });

test('prints a chain in call order, with priorities, lines and users', async () => {
  const { code, stdout, stderr } = await show('mailer');
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/1 +0 +log +Log +config\/services.yaml:4\n +2 +5 +retry .*:3\n +3 +original +mailer +Smtp/);
  expect(stdout).toContain('new Log(new Retry(new Smtp()))');
  expect(stdout).toMatch(/Used by[\s\S]*news .*as postman/);
});

test('prints every hop of an alias', async () => {
  expect((await show('postman')).stdout).toMatch(/postman[\s\S]*→ mailer[\s\S]*→ log/);
});

test('prints parents, and the one that an argument came from', async () => {
  expect((await show('news')).stdout).toMatch(/Parents[\s\S]*base +abstract[\s\S]*@postman +from parent base/);
});

test('suggests ids on a near miss, and exits with 1', async () => {
  expect(await show('mailre')).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('"mailer"') });
});

test('writes no colour into a pipe, and no control character from an id', async () => {
  const { stdout } = await show('clock', `${JSON.stringify(HOSTILE_ID)}: { class: X, arguments: ['@clock'] }`);
  expect(stdout).toContain('[31m<b>');
  expect(stdout).not.toContain('\u001b');
});
