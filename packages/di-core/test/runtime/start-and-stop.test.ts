import { expect, test } from 'vitest';
import { autowired, BOX, describeContainers } from '../support/containers.ts';

describeContainers((build) => {
  test('start builds every shared service, lazy ones too, and no other', async () => {
    const { container, app } = await build(
      BOX,
      `
      services:
        _defaults: { public: true }
        eager: { class: '#Box', arguments: [eager, !service_closure '@later'] }
        later: { class: '#Box', arguments: [later], public: false }
        lazy: { class: '#Box', arguments: [lazy], lazy: true }
        fresh: { class: '#Box', arguments: [fresh], shared: false }
        scoped: { class: '#Box', arguments: [scoped], scope: request }
        unset: { synthetic: true }`,
    );
    expect(await container.start()).toBe(container);
    expect(app.built.sort()).toEqual(['eager', 'later', 'lazy']);
  });

  test('start reports each cause once, and tries nothing twice', async () => {
    const { container, app } = await build(
      `${BOX}
      export const connect = async () => { built.push('connect'); throw new Error('refused'); };`,
      `
      parameters: { unread: '%env(int:PORT)%', env(DEFAULTED): x }
      services:
        _defaults: { public: true }
        first: { class: '#Box', arguments: ['@db'] }
        second: { class: '#Box', arguments: ['@db'] }
        db: { factory: '#connect', public: false }
        mail: { class: '#Box', arguments: ['%env(HOST)%', '%env(SENDER)%'] }
        cart: { class: '#Box', scope: request, arguments: ['%env(CURRENCY)%', '%env(DEFAULTED)%', '%env(default::OPTIONAL)%'] }`,
      { env: { PORT: 'eighty' } },
    );
    const error = await container.start().catch((thrown) => thrown);
    expect(
      error.message
        .split('\n')
        .map((line) => line.replace(/ is not set.*/, ''))
        .sort(),
    ).toEqual([
      '- "db": refused',
      '- "mail": The environment variable "HOST"',
      '- %env(int:PORT)% fails: PORT is not a number.',
      '- The environment variable "CURRENCY"',
      '- The environment variable "SENDER"',
      'The container cannot start, with 5 failures:',
    ]);
    expect(app.built).toEqual(['connect']);
  });

  const POOLS = `
    import { Autoconfigure } from 'di-explorer';
    export const log: string[] = [];
    export class Pool { async end() { await 0; log.push('end'); } dispose() { log.push('not this'); } }
    export class Socket { port = 80; }
    export const hangUp = (socket: Socket) => log.push('port ' + socket.port);
    @Autoconfigure({ disposer: false }) export class Borrowed { dispose() { log.push('nor this'); } }
    export class Main { constructor(readonly pool: Pool, readonly socket: Socket, readonly borrowed: Borrowed) {} }`;

  test('a disposer is a method, a function or none', async () => {
    const { container, app } = await build(
      POOLS,
      autowired(`'#Pool': { disposer: end }\n  '#Socket': { disposer: '#hangUp' }`),
    );
    await (await container.start()).dispose();
    expect(app.log).toEqual(['port 80', 'end']);
  });

  test('a disposer that would never run is refused', async () => {
    await expect(
      build(POOLS, autowired(`'#Pool': { disposer: ends }\n  '#Socket': { disposer: '#hangUp', shared: false }`)),
    ).rejects.toThrow(/no method ends\(\).*Did you mean "end".*has a disposer but is not shared/s);
  });
});
