import { expect, test } from 'vitest';
import { autowired, describeContainers } from '../support/containers.ts';

const DB = `
  const soon = () => new Promise((done) => setTimeout(done, 2));
  export class Db {
    ready = false;
    async connect() { await soon(); this.ready = true; }
    unmarked() { return this.connect(); }
    async refuse() { await soon(); throw new Error('refused'); }
    async withPool() { await soon(); return Object.assign(new Db(), { ready: true }); }
  }
  export const configure = async (db: Db) => db.connect();
  export const open = () => new Db().withPool();
  export const resolve = () => Promise.resolve(Object.assign(new Db(), { ready: true }));
  export class Main { wasReady: boolean; constructor(db: Db) { this.wasReady = db.ready; } }`;

describeContainers((build) => {
  test.each([
    'calls: [[connect]]',
    'calls: [[unmarked]]',
    'calls: [[withPool, [], true]]',
    "configurator: '#configure'",
    "factory: '#open'",
    "factory: '#resolve', lazy: true",
    "factory: '#open', shared: false, calls: [[unmarked]]",
  ])('with %s, getAsync waits and get refuses', async (keys) => {
    const { container, another } = await build(DB, autowired(`'#Db': { ${keys} }`));
    expect((await container.getAsync('main')).wasReady).toBe(true);
    const other = await another();
    expect(() => other.get('main')).toThrow('getAsync');
    expect((await other.getAsync('main')).wasReady).toBe(true);
  });

  test('the closure of an async service must be declared to give a promise', async () => {
    const taking = (type) =>
      build(
        `import type { AutowireServiceClosure } from 'di-explorer';
        export class Db { ready = false; async connect() { this.ready = true; } }
        export class Main { constructor(readonly db: AutowireServiceClosure<${type}>) {} }`,
        autowired(`'#Db': { calls: [[connect]] }`),
      );
    await expect(taking('Db')).rejects.toThrow(/its closure gives a promise\. \(src\/app.ts:3\)/);
    expect((await (await taking('Promise<Db>')).container.get('main').db()).ready).toBe(true);
  });

  test('a call that rejects fails getAsync', async () => {
    const { container } = await build(DB, autowired(`'#Db': { calls: [[refuse]] }`));
    await expect(container.getAsync('main')).rejects.toThrow('refused');
  });

  test('a factory that might return a promise, and does not, serves get', async () => {
    const { container } = await build(
      `export const parse = (text: string) => JSON.parse(text);
      export class Main { constructor(readonly settings: unknown) {} }`,
      autowired(`settings: { factory: '#parse', arguments: ['[1]'] }`, `bind: { $settings: '@settings' }`),
    );
    expect(container.get('main').settings).toEqual([1]);
  });

  const PLUGINS = `
    import { AutoconfigureTag } from 'di-explorer';
    @AutoconfigureTag('plugin') export abstract class Plugin { ready = true; }
    export class Quick extends Plugin {}
    export class Slow extends Plugin { override ready = false; async load() { await 0; this.ready = true; } }`;
  const withPlugins = (more = '', bind = '') => autowired(`'#Slow': { calls: [[load]] }\n  ${more}`, bind);

  test('tagged services come as an array, a record or a rest parameter, each member awaited', async () => {
    const { container, app } = await build(
      `${PLUGINS}
      import type { AutowireArray } from 'di-explorer';
      export class Main {
        rest: Plugin[];
        property: Plugin[] = [];
        constructor(readonly marked: AutowireArray<Plugin, 'plugin'>, readonly bound: readonly Plugin[],
          readonly byId: Record<string, Plugin>, ...rest: Plugin[]) { this.rest = rest; }
      }`,
      withPlugins(
        `'#Main': { arguments: { $byId: !tagged_iterator { tag: plugin, index_by: key }, 3: !tagged_iterator plugin }, properties: { property: !tagged_iterator plugin } }`,
        'bind: { $bound: !tagged_iterator plugin }',
      ),
    );
    const { marked, bound, byId, rest, property } = await container.getAsync('main');
    const expected = [new app.Quick(), Object.assign(new app.Slow(), { ready: true })];
    expect([marked, bound, Object.values(byId), rest, property]).toStrictEqual(Array(5).fill(expected));
  });

  test('an iterator is no Set', async () => {
    const code = `${PLUGINS}\nexport class Main { constructor(readonly all: Set<Plugin>) {} }`;
    await expect(build(code, withPlugins('', 'bind: { $all: !tagged_iterator plugin }'))).rejects.toThrow(
      'which takes Set<Plugin>',
    );
  });

  test('a plain loop over an async member says how to loop', async () => {
    const { container } = await build(
      `${PLUGINS}
      import type { AutowireIterator } from 'di-explorer';
      export class Main { constructor(readonly all: AutowireIterator<Plugin, 'plugin'>) {} }`,
      withPlugins(),
    );
    const { all } = await container.getAsync('main');
    expect(() => [...all]).toThrow(
      /^"[^"]*#Slow" takes an "await" to build, and is not built yet\. Loop with "for await"/,
    );
  });
});
