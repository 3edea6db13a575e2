import type { Locator, Page } from '@playwright/test';
import { expect } from './test.ts';

/** A small container with something for every filter and every lens. */
export const STORE = {
  'config/services.yaml': `
imports: [{ resource: mail.yaml }]
parameters:
  host: example.org
  url: 'https://%host%/pay'
services:
  checkout:
    class: App\\Shop\\Checkout
    public: true
    arguments: ['@cart', '@payment', !tagged_iterator app.rule]
    calls: [[setMailer, ['@postman']]]
  cart: { class: App\\Shop\\Cart, shared: false, arguments: ['@database'] }
  payment: { class: App\\Shop\\Payment, lazy: true, arguments: ['@database', '%url%'] }
  database: { class: App\\Storage\\Database, synthetic: true }
  rule.base: { class: App\\Rules\\Rule, abstract: true }
  rule.stock: { parent: rule.base, tags: [app.rule] }
  rule.age: { class: App\\Rules\\Age, tags: [{ name: app.rule, priority: 10 }] }
  archive: { class: App\\Storage\\Archive, deprecated: { package: app, version: '2' } }
`,
  'config/mail.yaml': `
services:
  mailer: { class: App\\Mail\\Smtp, arguments: ['%host%', '@?logger'] }
  mailer.retry: { class: App\\Mail\\Retry, decorates: mailer, arguments: ['@.inner'] }
  postman: '@mailer'
`,
};

/** A card's or a row's name starts with its id, and goes on with its marks after a comma. */
function named(id: string): RegExp {
  return new RegExp(`^${id.replace(/[\\.+]/g, '\\$&')}(,|$)`);
}

export function cards(page: Page): Locator {
  return page.getByRole('list', { name: 'Graph' }).getByRole('button');
}

export function card(page: Page, id: string): Locator {
  return page.getByRole('list', { name: 'Graph' }).getByRole('button', { name: named(id) });
}

export function rows(page: Page): Locator {
  return page.getByRole('complementary', { name: 'Sidebar' }).getByRole('option');
}

export function row(page: Page, id: string): Locator {
  return rows(page).and(page.getByRole('option', { name: named(id) }));
}

export function heading(page: Page): Locator {
  return page.getByRole('main').getByRole('heading', { level: 2 }).first();
}

export function inspector(page: Page): Locator {
  return page.getByRole('complementary', { name: 'Inspector' });
}

/** The ids of some cards or rows, sorted. */
export async function idsOf(items: Locator): Promise<string[]> {
  const names = await items.evaluateAll((elements) => elements.map((element) => element.ariaLabel ?? ''));
  return names.map((name) => name.split(',')[0]).sort();
}

export async function drop(page: Page, name: string, text: string) {
  await expect(heading(page)).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await heading(page).dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await heading(page).dispatchEvent('drop', { dataTransfer });
}
