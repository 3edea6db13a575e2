import { expect, test } from 'vitest';
import { autowired, describeContainers } from '../support/containers.ts';

describeContainers((build) => {
  test('a parent’s constructor is found through mixins and forwarded arguments', async () => {
    const { container, app } = await build(
      `export class Dep {}
      type Class = new (...values: any[]) => object;
      class Base { constructor(readonly dep: Dep) {} }
      const Arrow = <T extends Class>(Parent: T) => class extends Parent { arrow = 1; };
      function Named<T extends Class>(_: string, Parent: T) {
        class Mixed extends Parent { constructor(...values: any[]) { super(...values); } }
        return Mixed;
      }
      const Both = Named('x', Arrow(Base));
      export class Middle extends Both {}
      export class Main extends Middle { constructor(...values: ConstructorParameters<typeof Base>) { super(...values); } }`,
      autowired(),
    );
    expect(container.get('main').dep).toBeInstanceOf(app.Dep);
  });

  test('a constructor that cannot be read, or that lacks an argument, is refused', async () => {
    const code = `export class Dep {}
      class Base { constructor(readonly dep: Dep) {} }
      const pick = (...bases: (typeof Base)[]) => bases[0] as typeof Base;
      export class Main extends pick(Base) {}
      export class Manual extends Base {}`;
    const { message } = await build(code, autowired(`'#Manual': { autowire: false, public: true }`)).catch(
      (error) => error,
    );
    expect(message).toMatch(
      /its constructor comes from what "[^"]*#Main" extends, which cannot be read\. \(src\/app.ts:4\)/,
    );
    expect(message).toMatch(/#Manual" gives no value for \$dep/);
  });

  test('a member of an enum names a tag and a parameter', async () => {
    const { container } = await build(
      `import { type Autowire, AutoconfigureTag, type AutowireIterator } from 'di-explorer';
      export enum Names { Rule = 'rule', Host = 'host' }
      @AutoconfigureTag(Names.Rule) export class Rule {}
      export class Main { constructor(readonly rules: AutowireIterator<Rule, Names.Rule>, readonly host: Autowire<string, { param: Names.Host }>) {} }`,
      autowired('', '', 'parameters: { host: example.org }'),
    );
    expect([container.get('main').rules.size, container.get('main').host]).toEqual([1, 'example.org']);
  });

  test('what the source does not show is refused in TypeScript’s words', async () => {
    const error = await build(
      `import { AutoconfigureTag, type AutowireIterator } from 'di-explorer';
      const TAG = ['a', 'b'].join();
      @AutoconfigureTag(TAG) export class Rule {}
      export class Main { constructor(a: unknown, b: number, c: Rule[], d: AutowireIterator<Rule, typeof TAG>) {} }`,
      autowired(),
    ).catch((thrown) => thrown);
    expect(error.message).toMatch(/@AutoconfigureTag .* \(src\/app.ts:3\)/);
    expect(error.message).toMatch(
      /type unknown,.*type number,.*type Rule\[\],.*AutowireArray.*argument of AutowireIterator/s,
    );
    expect(error.message).not.toMatch(/mixed|float|Symfony|attribute/);
  });

  test('an object of dependencies is wired by its properties', async () => {
    const { container, app } = await build(
      `import { AsDecorator, type Autowire } from 'di-explorer';
      export class Db {}
      export class Log { write() { return 'log'; } }
      export interface Absent { never(): void }
      interface Shared { db: Db }
      interface Deps extends Shared { log: Log; retries: number; host: Autowire<string, 'local'>; absent?: Absent }
      @AsDecorator(Log) export class Loud { inner: Log; constructor({ log }: Pick<Deps, 'log'>) { this.inner = log; } write() { return 'loud'; } }
      export const greet = ({ db }: { db: Db }) => ({ db });
      export class Main {
        first: Deps;
        constructor({ db, ...rest }: Deps, readonly second: Shared, readonly third: Autowire<{ db: Db }>,
          readonly greeter: Autowire<Shared, { service: 'greeter' }>) { this.first = { db, ...rest }; }
      }`,
      autowired(`greeter: { factory: '#greet' }`, 'bind: { number $retries: 3 }'),
    );
    const db = new app.Db();
    expect({ ...container.get('main') }).toStrictEqual({
      first: { db, log: new app.Loud({ log: new app.Log() }), retries: 3, host: 'local' },
      second: { db },
      third: { db },
      greeter: { db },
    });
  });

  test('an abstract class with one subclass is its alias, and with two a question', async () => {
    const code = `export abstract class Store {}
      export class Disk extends Store {}
      export class Main { constructor(readonly store: Store) {} }`;
    const { container, app } = await build(code, autowired());
    expect(container.get('main').store).toBeInstanceOf(app.Disk);
    await expect(build(`${code}\nexport class Memory extends Store {}`, autowired())).rejects.toThrow(
      /Alias "[^"]*#Store" to one of/,
    );
  });

  test('an alias of a computed type, or of a class, is an id', async () => {
    const { container } = await build(
      `export const connect = (url: string) => ({ url });
      export const settings = { port: 80 };
      export const readSettings = () => settings;
      export type Db = ReturnType<typeof connect>;
      export type Replica = Db;
      export type Settings = typeof settings;
      export class Main { constructor(readonly db: Db, readonly replica: Replica, readonly settings: Settings) {} }`,
      autowired(`'#Db': { factory: '#connect', arguments: [main] }
  '#Replica': { factory: '#connect', arguments: [replica] }
  '#Settings': { factory: '#readSettings' }`),
    );
    expect({ ...container.get('main') }).toEqual({
      db: { url: 'main' },
      replica: { url: 'replica' },
      settings: { port: 80 },
    });
  });

  test('a variable is converted to its parameter’s type, and may be unset where a marker has a default', async () => {
    const { container } = await build(
      `import type { Autowire } from 'di-explorer';
      export enum Level { Debug = 'debug' }
      export class Main {
        constructor(readonly port: number, readonly debug: boolean, readonly level: Autowire<Level, Level.Debug>,
          readonly size: Autowire<number, { env: 'SIZE' }> = 1, readonly host: Autowire<string, { env: 'HOST' }> = 'local') {}
      }`,
      autowired(`'#Main': { arguments: ['%env(PORT)%', '%env(DEBUG)%'] }`),
      { env: { PORT: '80', DEBUG: 'false', SIZE: '4' } },
    );
    expect({ ...(await container.start()).get('main') }).toEqual({
      port: 80,
      debug: false,
      level: 'debug',
      size: 4,
      host: 'local',
    });
  });

  test('a class of CommonJS is found through the default import', async () => {
    const { container } = await build(
      `import pg from 'pg';
      import Emitter from 'node:events';
      export class Main { constructor(readonly pool: pg.Pool, readonly emitter: Emitter) {} }`,
      autowired('pg#Pool: { arguments: [3] }\n  node:events#EventEmitter: ~'),
      {
        files: {
          'node_modules/pg/package.json': '{"name": "pg", "main": "index.js"}',
          'node_modules/pg/index.js':
            'module.exports = (() => ({ Pool: class { constructor(size) { this.size = size; } } }))();',
          'node_modules/pg/index.d.ts': 'export class Pool { constructor(size: number); size: number }',
        },
      },
    );
    expect([container.get('main').pool.size, typeof container.get('main').emitter.on]).toEqual([3, 'function']);
  });

  test('symbols and tokens are ids', async () => {
    const { container, another, app } = await build(
      `import { AsAlias, type Autowire, token } from 'di-explorer';
      export const FIRST = Symbol('same');
      export const TYPES = { Second: Symbol('same'), Known: Symbol.for('known') } as const;
      export const PORT = token<number>('port');
      export const port = () => 80;
      @AsAlias(FIRST, { public: true }) export class A {}
      @AsAlias(TYPES.Second) export class B {}
      @AsAlias(TYPES.Known, { public: true }) export class C {}
      export class Main {
        constructor(readonly a: Autowire<A, { service: typeof FIRST }>, readonly b: Autowire<B, { service: typeof TYPES.Second }>,
          readonly port: Autowire<number, { service: typeof PORT }>) {}
      }`,
      autowired(`'#PORT': { factory: '#port', public: true }`),
    );
    expect({ ...container.get('main') }).toStrictEqual({ a: new app.A(), b: new app.B(), port: 80 });
    expect([app.FIRST, Symbol.for('known'), app.PORT].map((id) => container.get(id))).toStrictEqual([
      new app.A(),
      new app.C(),
      80,
    ]);
    expect(() => container.get(app.TYPES.Second)).toThrow('is private');
    expect(() => container.get(Symbol('same'))).toThrow('There is no service');
    expect((await another()).override(app.TYPES.Second, 'mock').get('main').b).toBe('mock');
  });
});
