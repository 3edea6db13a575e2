import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLES, runCli } from '../run-cli.ts';

const SHOP = join(EXAMPLES, 'shop');
const json = async (...args: string[]) => JSON.parse((await runCli([...args, '--format', 'json'])).stdout);

test('show prints an event in call order, and where it is dispatched', async () => {
  const { code, stdout } = await runCli(['show', SHOP, 'order.placed']);
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /1 +20 +App\\Stock\\Inventory reorderFor\(\) +attribute +src\/Stock\/Inventory.php:\d+\n +2 +0 +tie/,
  );
  expect(stdout).toMatch(/Dispatched at\n +src\/Checkout\/Checkout.php:\d+/);
});

test('show prints the members that a service collects, with their keys', async () => {
  const { stdout } = await runCli(['show', SHOP, 'App\\Checkout\\Checkout']);
  expect(stdout).toMatch(/Members of app.payment_gateway in \$gateways +by key, in no order\n +card +payment.card/);
});

test('show --format json has the methods of a chain, and what would fail', async () => {
  const { service, coverage } = await json('show', SHOP, 'pricing');
  expect(service.methods[0]).toMatchObject({ name: 'forget' });
  expect(service.methods[0].layers[2]).toMatchObject({ service: 'pricing.audit', does: 'never' });
  expect(service.impact.fails).toContainEqual(expect.objectContaining({ role: 'controller' }));
  expect(coverage.basis).toContain('sources');
});

test('cleanup lists what is unused and what is deprecated', async () => {
  const { unused, deprecated } = await json('cleanup', SHOP);
  expect(unused.map(({ id }) => id)).toContain('App\\Checkout\\GiftWrap');
  expect(unused.map(({ id }) => id)).not.toContain('App\\EventListener\\CountRequests');
  expect(deprecated).toMatchObject([{ name: 'price_calculator', usedAt: [{ service: 'report.legacy' }] }]);
});

test('an event can be drawn, and shared by itself', async () => {
  const { stdout } = await runCli(['export', SHOP, '--select', 'order.placed', '--format', 'mermaid']);
  expect(stdout).toMatch(/order\.placed.*Inventory.*priority 20.*SearchIndex.*reorderFor#40;#41;/s);
  const shared = await runCli(['snapshot', SHOP, '--select', 'order.placed', '--only-view', '-o', '-']);
  const { view, graph } = JSON.parse(shared.stdout);
  expect(view).toBe('lens=events&name=order.placed');
  expect(graph.events.find(({ name }) => name === 'order.placed').listeners).toHaveLength(5);
  expect(graph.code.dispatches).toMatchObject([{ event: 'order.placed' }]);
});
