import { execFileSync } from 'node:child_process';
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DUMP, dumpXml } from '../../../../packages/di-core/test/support/dumps.ts';
import { followEvents } from '../support/follow-events.ts';
import { serveFiles, servicesYaml } from '../support/test-app.ts';
import { type Files, writeFiles } from '../write-files.ts';

const SERVICES = 'config/services.yaml';

describe.each([
  ['watching', false],
  ['polling', true],
])('by %s', (_name, poll) => {
  async function follow(files: Files = { [SERVICES]: servicesYaml('first') }) {
    const app = await serveFiles(files, { poll });
    await app.ids();
    const events = await followEvents(app);
    return {
      ...app,
      events,
      at: (file: string) => join(app.folder, file),
      write: (changed: Files) => writeFiles(app.folder, changed),
      /** The change must be announced without being asked for, and end in these services. */
      async expectAfter(change: () => unknown, ids: string[]) {
        await events.after('changed', change);
        await expect.poll(() => app.ids()).toEqual(ids);
      },
    };
  }

  test('a saved file is announced with the ETag of the new graph', async () => {
    const app = await follow();
    await app.expectAfter(() => app.write({ [SERVICES]: servicesYaml('second') }), ['second']);
    const { etag } = (await app.send('/api/projects/app/graph')).headers;
    await expect.poll(() => app.events.named('changed').at(-1)).toEqual({ environment: 'dev', etag });
  });

  test('atomic saves are seen, one after another', async () => {
    const app = await follow();
    for (const id of ['second', 'third']) {
      await app.expectAfter(() => {
        app.write({ [`${SERVICES}___jb_tmp___`]: servicesYaml(id) });
        renameSync(app.at(`${SERVICES}___jb_tmp___`), app.at(SERVICES));
      }, [id]);
    }
  });

  test('a new file in a new folder is seen, and so is its removal', async () => {
    const app = await follow();
    await app.expectAfter(() => app.write({ 'config/packages/dev/a.yaml': servicesYaml('added') }), ['added', 'first']);
    await app.expectAfter(() => rmSync(app.at('config/packages'), { recursive: true }), ['first']);
  });

  test('a new class is seen', async () => {
    const app = await follow({
      'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
      [SERVICES]: 'services: { App\\: { resource: ../src } }',
      'src/Cart.php': '<?php namespace App; class Cart {}',
    });
    const write = () => app.write({ 'src/Mail/Smtp.php': '<?php namespace App\\Mail; class Smtp {}' });
    await app.expectAfter(write, ['App\\Cart', 'App\\Mail\\Smtp']);
  });

  test('a debug dump is seen when it is first written, and when the cache is cleared', async () => {
    const app = await follow();
    const dump = dumpXml('<service id="first" class="Thing"/><service id="router" class="Router"/>');
    await app.expectAfter(() => app.write({ [DUMP]: dump }), ['first', 'router']);
    await app.expectAfter(() => rmSync(app.at('var/cache'), { recursive: true }), ['first']);
  });

  test('a missing import is seen when it appears', async () => {
    const app = await follow({ [SERVICES]: 'imports: [{ resource: ../extra/deep/a.yaml }]' });
    await app.expectAfter(() => app.write({ 'extra/deep/a.yaml': servicesYaml('imported') }), ['imported']);
  });

  test('a change behind a symbolic link is seen', async () => {
    const app = await follow({ [SERVICES]: '', 'config/packages/a.yaml': '', '../common/b.yaml': servicesYaml('old') });
    await app.expectAfter(() => symlinkSync(app.at('../common/b.yaml'), app.at('config/packages/b.yaml')), ['old']);
    await app.expectAfter(() => app.write({ '../common/b.yaml': servicesYaml('new') }), ['new']);
  });

  test('a branch switch that replaces folders is seen, and so is a save after it', async () => {
    const app = await follow({ [SERVICES]: '', 'config/packages/a.yaml': servicesYaml('on_main') });
    const settings = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
    const git = (command: string) => execFileSync('git', [...settings, ...command.split(' ')], { cwd: app.folder });
    await app.expectAfter(() => {
      for (const command of ['init -qb main', 'add .', 'commit -qm main', 'switch -qc topic', 'rm -qr config'])
        git(command);
      app.write({ [SERVICES]: '', 'config/packages/b.yaml': servicesYaml('on_topic') });
      for (const command of ['add .', 'commit -qm topic']) git(command);
    }, ['on_topic']);
    await app.expectAfter(() => git('switch -q main'), ['on_main']);
    await app.expectAfter(() => app.write({ 'config/packages/a.yaml': servicesYaml('edited') }), ['edited']);
  });

  test('a deleted project fails with its cause, and comes back with its folder', async () => {
    const app = await follow();
    const { message } = await app.events.after('failed', () => rmSync(app.folder, { recursive: true }));
    expect(message).toContain('does not exist');
    expect((await app.send('/api/projects/app/graph')).status).toBe(422);
    await app.expectAfter(() => app.write({ [SERVICES]: servicesYaml('back') }), ['back']);
  });

  test('a new environment is announced', async () => {
    const app = await follow();
    const write = () => app.write({ 'config/services_test.yaml': servicesYaml('spy') });
    expect((await app.events.after('ready', write)).project.environments).toEqual(['dev', 'prod', 'test']);
    expect(await app.ids('app', 'test')).toEqual(['first', 'spy']);
  });

  test('with nobody listening, the next request gets the new graph', async () => {
    const app = await serveFiles({ [SERVICES]: servicesYaml('first') }, { poll });
    await app.ids();
    writeFiles(app.folder, { [SERVICES]: servicesYaml('second') });
    await expect.poll(() => app.ids()).toEqual(['second']);
  });

  test('the next listener hears of an environment that was added while nobody listened', async () => {
    const app = await serveFiles({ [SERVICES]: servicesYaml('first') }, { poll });
    await app.ids();
    writeFiles(app.folder, { 'config/services_test.yaml': '', [SERVICES]: servicesYaml('second') });
    await expect.poll(() => app.ids()).toEqual(['second']);
    const events = await followEvents(app);
    await expect.poll(() => events.named('ready').at(-1).project.environments).toContain('test');
  });
});
