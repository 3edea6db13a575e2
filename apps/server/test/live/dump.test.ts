import { expect, test } from 'vitest';
import { BUNDLE, DUMP, dumpXml } from '../../../../packages/di-core/test/support/dumps.ts';
import { followEvents } from '../support/follow-events.ts';
import { serveFiles, servicesYaml } from '../support/test-app.ts';
import { writeFiles } from '../write-files.ts';

test('an edit to a bundle’s file that annotates the dump is seen', async () => {
  const bundle = (priority: number) => ({
    [`${BUNDLE}/services.yaml`]: `services: {retry: {class: Retry, decorates: mailer, decoration_priority: ${priority}}}`,
  });
  const app = await serveFiles({
    'config/services.yaml': servicesYaml('first'),
    ...bundle(5),
    [DUMP]: dumpXml(
      '<service id="retry" class="Retry"/><service id="retry.inner" class="Smtp"/><service id="mailer" alias="retry"/>',
    ),
  });
  const priority = async () => {
    const response = await fetch(`http://127.0.0.1:${app.port}/api/projects/app/graph`);
    return (await response.json()).chains[0].layers[0].priority;
  };
  expect(await priority()).toBe(5);
  const events = await followEvents(app);
  await events.after('changed', () => writeFiles(app.folder, bundle(7)));
  await expect.poll(priority).toBe(7);
});
