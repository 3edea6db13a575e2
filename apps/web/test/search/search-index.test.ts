import { expect, it } from 'vitest';
import { indexOf, lines } from '../../../../packages/di-core/test/support/lens-input.ts';
import { search } from '../../src/search/search-index.ts';

const index = indexOf(`
parameters: { mailer.host: x, secret: '%env(SECRET)%', event_dispatcher.event_aliases: { App\\PaidEvent: paid } }
services:
${lines(500, (at) => `  App\\Cart\\Service\\Part${at}: ~`)}
  App\\ApiOrderCartService: ~
  App\\Checkout\\SalesChannel\\CartService: ~
  mailer: { class: App\\SmtpTransport, tags: [app.postal] }
  dsn: { class: D, arguments: ['%env(resolve:DSN)%'], tags: [{ name: kernel.event_listener, event: paid, method: on }] }
  mailer.retry: { class: App\\Retrying, decorates: mailer }
`);

it.each([
  ['mailer', 'service mailer'],
  ['cartserv', 'service App\\Checkout\\SalesChannel\\CartService'],
  ['aocs', 'service App\\ApiOrderCartService'],
  ['sales cart', 'service App\\Checkout\\SalesChannel\\CartService'],
  ['Service\\Part499', 'service App\\Cart\\Service\\Part499'],
  ['retrying', 'service mailer.retry'],
  ['retry.inner', 'service mailer.retry.inner'],
  ['postal', 'tag app.postal'],
  ['host', 'parameter mailer.host'],
  ['%mailer.host%/inbox', 'parameter mailer.host'],
  ["service('mailer')", 'service mailer'],
  ['$container->get(\\App\\ApiOrderCartService::class);', 'service App\\ApiOrderCartService'],
  ['!tagged_iterator app.postal', 'tag app.postal'],
  ['%env(SECRET)%', 'parameter secret'],
  ['%env(resolve:DSN)%', 'service dsn'],
  ['PaidEvent::class', 'event paid'],
])('finds by "%s" first: %s', (query, best) => {
  const [{ kind, id }] = search(index, query);
  expect(`${kind} ${id}`).toBe(best);
});

it('lists a service once, although its id and its class both match', () => {
  expect(search(index, 'retry').filter(({ id }) => id === 'mailer.retry')).toHaveLength(1);
});

it('can look for one kind alone', () => {
  expect(search(index, 'host', 'service').map(({ kind }) => kind)).not.toContain('parameter');
});
