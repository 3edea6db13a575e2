import { expect, test } from 'vitest';
import { autowired, describeContainers } from '../support/containers.ts';

describeContainers((build) => {
  test('by class, by interface and by a single implementation, keeping defaults', async () => {
    const { container, app } = await build(
      `
      export interface Transport { send(): void; }
      export interface Missing { absent(): void; }
      export class Smtp implements Transport { send() {} }
      export class Clock {}
      export class Main {
        constructor(readonly transport: Transport, readonly nothing: Missing | null, readonly retries = 3,
          readonly optional?: Missing, readonly clock?: Clock) {}
      }`,
      autowired(),
    );
    const expected = {
      transport: new app.Smtp(),
      nothing: null,
      retries: 3,
      optional: undefined,
      clock: new app.Clock(),
    };
    expect({ ...container.get('main') }).toStrictEqual(expected);
  });

  test('a choice that is open, or a plain value, is an error that names the way out', async () => {
    await expect(
      build(
        `
      export interface Transport {}
      export class A implements Transport {}
      export class B implements Transport {}
      export class Main { constructor(readonly transport: Transport, readonly from: string) {} }`,
        autowired(),
      ),
    ).rejects.toThrow(/\$transport.*Alias "\.\/src\/app\.ts#Transport" to one of.*\$from.*"bind"/s);
  });

  test('named arguments, bindings by name and type, named aliases and Target', async () => {
    const { container } = await build(
      `
      import { Exclude, type Target } from 'di-explorer';
      @Exclude export class Logger { constructor(readonly channel: string) {} }
      export interface Log { channel: string }
      export class Main {
        constructor(readonly admin: string, readonly from: string, readonly bound: Logger, readonly auditLog: Log,
          readonly other: Target<Log, 'audit.log'>, readonly rules: Iterable<Logger>) {}
      }`,
      autowired(
        `'#Main': { arguments: { $from: me } }
  bound: { class: '#Logger', arguments: [bound], tags: [rule] }
  audit: { class: '#Logger', arguments: [audit] }
  '#Log $auditLog': '@audit'`,
        `bind: { string $admin: root, '#Logger': '@bound', iterable $rules: !tagged_iterator rule }`,
      ),
    );
    const { admin, from, bound, auditLog, other, rules } = container.get('main');
    expect([admin, from, bound.channel, auditLog.channel, other.channel, [...rules]]).toEqual([
      'root',
      'me',
      'bound',
      'audit',
      'audit',
      [bound],
    ]);
  });

  test('Autowire gives a parameter, a variable, a service, an expression or a value', async () => {
    const { container } = await build(
      `
      import type { Autowire } from 'di-explorer';
      export class Repositories { create(name: string) { return name + ' repository'; } }
      type Repository<Name extends string> = Autowire<string, { expression: \`service('repositories').create('\${Name}')\` }>;
      export class Main {
        values: unknown[];
        constructor(
          debug: Autowire<boolean, { param: 'kernel.debug' }>,
          port: Autowire<number, { env: 'int:PORT' }>,
          dir: Autowire<string, '%dir%/mail'>,
          byId: Autowire<object, { service: 'repositories' }>,
          byClass: Autowire<object, { service: Repositories }>,
          users: Repository<'user'>,
        ) { this.values = [debug, port, dir, byId === byClass, users]; }
      }`,
      autowired(`repositories: '@#Repositories'`, '', 'parameters: { dir: /var }'),
      { env: { PORT: '25' } },
    );
    expect(container.get('main').values).toEqual([true, 25, '/var/mail', true, 'user repository']);
  });

  test('lazy services, closures, callables and adapters wait until they are used', async () => {
    const { container, app } = await build(
      `
      import type { Autowire, AutowireCallable, AutowireMethodOf, AutowireServiceClosure, Lazy } from 'di-explorer';
      export const built: string[] = [];
      export interface Expander { expand(uri: string): string; }
      export class Uris { #base = '/'; constructor() { built.push('uris'); } resolve(uri: string) { return this.#base + uri; } }
      export class Eager { constructor() { built.push('eager'); } greet() { return 'hello'; } }
      type Resolve = (uri: string) => string;
      export class Main {
        constructor(
          readonly lazy: Autowire<Uris, { lazy: true }>,
          readonly alsoLazy: Lazy<Uris>,
          readonly closure: AutowireServiceClosure<Uris>,
          readonly callable: AutowireCallable<Resolve, { service: Uris; method: 'resolve'; lazy: true }>,
          readonly expander: AutowireCallable<Expander, { service: Uris; method: 'resolve' }>,
          readonly greet: AutowireMethodOf<() => string, Eager>,
        ) {}
      }`,
      autowired(),
    );
    const { lazy, alsoLazy, closure, callable, expander, greet } = container.get('main');
    expect([lazy instanceof app.Uris, app.built]).toEqual([true, ['eager']]);
    const results = [
      lazy.resolve('a'),
      alsoLazy.resolve('b'),
      closure().resolve('c'),
      callable('d'),
      expander.expand('e'),
      greet(),
    ];
    expect(results).toEqual(['/a', '/b', '/c', '/d', '/e', 'hello']);
    expect(app.built).toEqual(['eager', 'uris']);
  });

  test('tags come from _instanceof and from decorators, and markers collect them', async () => {
    const { container, app } = await build(
      `
      import { AsTaggedItem, AutoconfigureTag, type AutowireIterator, type AutowireLocator } from 'di-explorer';
      export interface Rule { check(): boolean; }
      export class A implements Rule { a = 1; check() { return true; } }
      @AsTaggedItem({ index: 'bee', priority: 5 }) export class B implements Rule { b = 1; check() { return true; } }
      @AutoconfigureTag('handler') export abstract class Handler {}
      export class C extends Handler {}
      export class Main {
        constructor(readonly rules: AutowireIterator<Rule, 'rule'>, readonly byKey: AutowireLocator<Rule, 'rule', { indexAttribute: 'key' }>,
          readonly handlers: AutowireIterator<Handler, 'handler'>, readonly listed: AutowireLocator<Rule, { first: A }>) {}
      }`,
      autowired(`_instanceof: { '#Rule': { tags: [rule] } }`),
    );
    const { rules, byKey, handlers, listed } = container.get('main');
    expect([...rules, byKey.get('bee'), ...handlers, listed.get('first')].map((it) => it.constructor)).toEqual([
      app.B,
      app.A,
      app.B,
      app.C,
      app.A,
    ]);
  });

  test('AsDecorator and AsAlias wire a chain, with markers nested in one argument', async () => {
    const { container, app } = await build(
      `
      import { AsAlias, AsDecorator, type Autowire, type AutowireDecorated, type MapDecorated, type TaggedIterator, type TaggedLocator } from 'di-explorer';
      export interface Mailer { send(): string; }
      @AsAlias() @AsAlias('app.mailer', { public: true })
      export class Smtp implements Mailer { send() { return 'smtp'; } }
      @AsDecorator<Mailer>({ priority: 5 })
      export class Retry implements Mailer { constructor(private inner: Mailer) {} send() { return 'retry ' + this.inner.send(); } }
      @AsDecorator<Mailer>()
      export class Log implements Mailer { constructor(private inner: AutowireDecorated<Mailer>) {} send() { return 'log ' + this.inner.send(); } }
      @AsDecorator(Smtp)
      export class Nested {
        constructor(readonly options: Autowire<{
          decorated: MapDecorated<Mailer>; iterator: TaggedIterator<Mailer, 'none'>; locator: TaggedLocator<Mailer, 'none'>;
          environment: Autowire<string, { param: 'kernel.environment' }>;
        }>) {}
        send() { return 'nested ' + this.options.decorated.send(); }
      }
      export class Main { constructor(readonly mailer: Mailer) {} }`,
      autowired(),
    );
    expect(container.get('main').mailer.send()).toBe('log retry nested smtp');
    const { decorated, iterator, locator, environment } = container.get('app.mailer').options;
    expect([decorated, iterator.size, locator.size, environment]).toStrictEqual([new app.Smtp(), 0, 0, 'dev']);
  });

  test('Autoconfigure, Required, Exclude and When', async () => {
    const code = `
      import { Autoconfigure, type Autowire, Exclude, Required, When, WhenNot } from 'di-explorer';
      export class Clock {}
      @Exclude() @Autoconfigure({ public: true }) export class Kernel {}
      @When('prod') @Autoconfigure({ public: true }) export class Cache {}
      @WhenNot('prod') @Autoconfigure({ public: true }) export class Profiler {}
      @Autoconfigure({ constructor: 'create', shared: false })
      export class Main {
        sender = '';
        clock?: Clock;
        @Required property!: Clock;
        static create(sender: Autowire<string, 'me'>) { return Object.assign(new Main(), { sender }); }
        @Required setClock(clock: Clock) { this.clock = clock; }
      }`;
    for (const [environment, present] of [
      ['dev', 'Profiler'],
      ['prod', 'Cache'],
    ]) {
      const { container, app } = await build(code, autowired(), { environment });
      expect(['Kernel', 'Cache', 'Profiler'].filter((name) => container.has(app[name]))).toEqual([present]);
      expect({ ...container.get('main') }).toStrictEqual({
        sender: 'me',
        clock: new app.Clock(),
        property: new app.Clock(),
      });
      expect(container.get('main')).not.toBe(container.get('main'));
    }
  });

  test('a controller’s actions receive services, built only for the action that is called', async () => {
    const { container, app } = await build(
      `
      import type { Autowire } from 'di-explorer';
      export class Products { find(id: number) { return 'product ' + id; } }
      export class Broken { constructor() { throw new Error('not needed'); } }
      export class Database { static async open() { return new Database(); } }
      export class Main {
        show(id: number, products: Products, admin: string, debug: Autowire<boolean, '%kernel.debug%'>, page = 1) {
          return [products.find(id), admin, debug, page];
        }
        other(_broken: Broken) {}
        stats(database: Database) { return database; }
      }`,
      autowired(`'#Main': { tags: [controller.service_arguments], bind: { $admin: root } }
  '#Database': { constructor: open }`),
    );
    expect(container.invoke(app.Main, 'show', { id: 7 })).toEqual(['product 7', 'root', true, 1]);
    expect(await container.invokeAsync('main', 'stats')).toBeInstanceOf(app.Database);
    expect(() => container.invoke('main', 'shwo')).toThrow('Did you mean "show"?');
  });

  test('generic classes and async factory functions are autowired', async () => {
    const { container, app } = await build(
      `
      export class Settings {}
      export class Store<T> { items: T[] = []; }
      export interface Connection { settings: Settings; }
      export async function connect(settings: Settings): Promise<Connection> { return { settings }; }
      export class Main { constructor(readonly store: Store<string>, readonly connection: Connection) {} }`,
      autowired(`'#Connection': { factory: '#connect' }`),
    );
    expect({ ...(await container.getAsync('main')) }).toStrictEqual({
      store: new app.Store(),
      connection: { settings: new app.Settings() },
    });
  });
});
