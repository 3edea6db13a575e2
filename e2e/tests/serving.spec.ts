import type { RunningServer } from '../../apps/server/test/start-server.ts';
import { drop, row } from '../support/explorer.ts';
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

test('a page on a dropped file, or on the second project of one name, finds it again after a restart', async ({
  page,
  serve,
  serveFiles,
  allowConsoleError,
}) => {
  allowConsoleError(/net::ERR_|status of 404/);
  const app = (id: string) => `services: { ${id}: { class: Thing } }`;
  const project = await serveFiles({
    'one/shop/config/services.yaml': app('first'),
    'two/shop/config/services.yaml': app('second'),
  });
  const [one, two] = [`${project.folder}/one/shop`, `${project.folder}/two/shop`];
  let server: RunningServer = project;
  async function restart(...paths: string[]) {
    await server.stop();
    await expect(page.getByText('The server does not answer.')).toBeVisible();
    server = await serve([...paths, '--port', new URL(project.url).port], { cwd: project.folder });
    await expect(page.getByText('The server does not answer.')).toBeHidden();
  }

  await page.goto(project.url);
  await page.getByRole('button', { name: 'Project: one/shop' }).click();
  await page.getByRole('menuitemradio', { name: 'two/shop' }).click();
  await expect(row(page, 'second')).toBeVisible();
  await restart(two, one);
  project.write({ 'two/shop/config/services.yaml': app('saved') });
  await expect(row(page, 'saved')).toBeVisible();

  await drop(page, 'services.yaml', app('dropped'));
  await expect(row(page, 'dropped')).toBeVisible();
  await restart(one);
  await expect(row(page, 'dropped')).toBeVisible();
});
