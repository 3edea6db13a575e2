import { expect, test } from '../support/test.ts';

test('the page loads nothing but its own server', async ({ page, examples }) => {
  const origins = new Set<string>();
  page.on('request', (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin));
  const graph = page.waitForResponse(/\/api\/projects\/shop\/graph/);
  await page.goto('/#project=shop');
  expect((await graph).ok()).toBe(true);
  expect([...origins]).toEqual([new URL(examples.url).origin]);
});

test('the page follows a saved file, also across a restart of the server', async ({
  page,
  serve,
  serveFiles,
  allowConsoleError,
}) => {
  const defining = (id: string) => ({ 'services.yaml': `services: { ${id}: { class: Thing } }` });
  const shown = (id: string) => expect(page.getByText(id).first()).toBeVisible();
  const project = await serveFiles(defining('mailer'));
  await page.goto(project.url);
  await shown('mailer');
  project.write(defining('courier'));
  await shown('courier');

  allowConsoleError(/net::ERR_/);
  await project.stop();
  project.write(defining('pigeon'));
  await serve([project.folder, '--port', new URL(project.url).port]);
  await shown('pigeon');
  project.write(defining('postman'));
  await shown('postman');
});
