import { expect, test } from '../support/test.ts';

test('the page loads nothing but its own server', async ({ page, examples }) => {
  const origins = new Set<string>();
  page.on('request', (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin));
  const graph = page.waitForResponse(/\/api\/projects\/shop\/graph/);
  await page.goto('/#project=shop');
  expect((await graph).ok()).toBe(true);
  expect([...origins]).toEqual([new URL(examples.url).origin]);
});

test('the page fetches a new graph when a file is saved', async ({ page, serveFiles }) => {
  const project = await serveFiles({ 'services.yaml': 'services: { mailer: { class: Mailer } }' });
  const graphs: string[] = [];
  page.on('response', async (response) => {
    if (response.url().includes('/graph')) graphs.push(await response.text().catch(() => ''));
  });
  await page.goto(project.url);
  await expect.poll(() => graphs.join()).toContain('"mailer"');
  project.write({ 'services.yaml': 'services: { courier: { class: Courier } }' });
  await expect.poll(() => graphs.join()).toContain('"courier"');
});
