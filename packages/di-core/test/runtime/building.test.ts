import { expect, test } from 'vitest';
import { AsyncServiceException } from '../../src/index.ts';
import { BOX, describeContainers } from '../support/containers.ts';

describeContainers((build) => {
  test('properties, calls, withers and the configurator run in Symfony’s order', async () => {
    const { container } = await build(
      `
      export class Mailer {
        log: string[] = [];
        set host(value: string) { this.log.push(value); }
        add(entry: string) { this.log.push(entry); }
        with(entry: string): Mailer { return Object.assign(new Mailer(), { log: [...this.log, entry] }); }
      }
      export class Setup { configure(mailer: Mailer) { mailer.add('configured'); } }`,
      `
      services:
        mailer:
          class: '#Mailer'
          public: true
          configurator: [!service { class: '#Setup' }, configure]
          calls: [add: [before], with: !returns_clone [cloned], add: [after]]
          properties: { host: property }`,
    );
    expect(container.get('mailer').log).toEqual(['property', 'before', 'cloned', 'after', 'configured']);
  });

  test('a factory is a static method, a service’s method, a function, an invokable or an expression', async () => {
    const { container } = await build(
      `${BOX}
      export class Made { private constructor(readonly by: string) {} static create(by: string) { return new Made(by); } }
      export class Maker { make(by: string) { return Made.create(by); } invoke(by: string) { return Made.create(by); } }
      export function make(by: string) { return Made.create(by); }`,
      `
      services:
        _defaults: { public: true }
        maker: { class: '#Maker' }
        static: { factory: ['#Made', create], arguments: [static] }
        text: { factory: '#Made::create', arguments: [text] }
        own: { class: '#Made', constructor: create, arguments: [own] }
        method: { factory: ['@maker', make], arguments: [method] }
        anonymous: { factory: [!service { class: '#Maker' }, make], arguments: [anonymous] }
        function: { class: '#Made', factory: '#make', arguments: { $by: function } }
        invokable: { factory: '@maker', arguments: [invokable] }
        expression: { factory: '@=service("maker").make(arg(0))', arguments: [expression] }
        path: { factory: 'node:path#basename', arguments: [a/b] }
        map: { class: 'globalThis#Map' }`,
    );
    const ids = ['static', 'text', 'own', 'method', 'anonymous', 'function', 'invokable', 'expression'];
    expect(ids.map((id) => container.get(id).by)).toEqual(ids);
    expect([container.get('path'), container.get('map')]).toEqual(['b', new Map()]);
  });

  test('decorators wrap by priority, the highest innermost, under the decorated id’s visibility', async () => {
    const { container } = await build(
      BOX,
      `
      services:
        foo: { class: '#Box', public: true, arguments: [foo] }
        baz: { class: '#Box', decorates: foo, decoration_priority: 1, arguments: [baz, '@baz.inner'] }
        bar: { class: '#Box', decorates: foo, decoration_priority: 5, decoration_inner_name: wooz, arguments: [bar, '@wooz'] }
        optional: { class: '#Box', public: true, decorates: none, decoration_on_invalid: ~, arguments: ['@.inner'] }
        stack: { public: true, stack: [{ class: '#Box', arguments: [top, '@.inner'] }, { class: '#Box', arguments: [end] }] }`,
    );
    const layers = (box) => (box ? [box.first(), ...layers(box.values[1])] : []);
    expect(layers(container.get('foo'))).toEqual(['baz', 'bar', 'foo']);
    expect(layers(container.get('stack'))).toEqual(['top', 'end']);
    expect(container.get('optional').values).toEqual([null]);
    expect(container.has('baz')).toBe(false);
  });

  test('a later definition replaces an earlier one, and an environment has its own', async () => {
    const config = `
      services: { box: { class: '#Box', public: true, arguments: [all] } }
      when@prod: { services: { box: { class: '#Box', public: true, arguments: ['%kernel.environment%'] } } }`;
    expect((await build(BOX, config)).container.get('box').values).toEqual(['all']);
    expect((await build(BOX, config, { environment: 'prod' })).container.get('box').values).toEqual(['prod']);
  });

  test('a child appends to its parents’ arguments and calls, and replaces by index', async () => {
    const { container } = await build(
      BOX,
      `
      services:
        base: { class: '#Box', abstract: true, public: true, arguments: [a, b], calls: [add: [base]] }
        middle: { parent: base, abstract: true, arguments: [c] }
        child: { parent: middle, arguments: { index_1: B }, calls: [add: [child]] }`,
    );
    expect(container.get('child').values).toEqual(['a', 'B', 'c', 'base', 'child']);
  });

  test.each(['a', 'b', 'c'])('a cycle through a setter builds each service once, entered at %s', async (entry) => {
    const { container, app } = await build(
      BOX,
      `
      services:
        _defaults: { public: true }
        a: { class: '#Box', arguments: [a], calls: [add: [early], add: ['@b'], add: ['@a']] }
        b: { class: '#Box', arguments: [b, '@c'] }
        c: { class: '#Box', arguments: [c, '@a', "@=service('a').values[1]"] }`,
    );
    container.get(entry);
    const [a, b, c] = ['a', 'b', 'c'].map((id) => container.get(id));
    expect(app.built).toEqual(['a', 'c', 'b']);
    expect([a.values[2] === b, a.values[3] === a, b.values[1] === c, c.values[1] === a]).not.toContain(false);
    expect(c.values[2]).toBe('early');
  });

  test('a cycle that fails half way leaves nothing half wired', async () => {
    const { container, app } = await build(
      `${BOX}
      export const state = { broken: true };
      export class Flaky { constructor(readonly box: Box) { if (state.broken) throw new Error('not yet'); } }`,
      `
      services:
        _defaults: { public: true }
        box: { class: '#Box', calls: [add: ['@flaky']] }
        flaky: { class: '#Flaky', arguments: ['@box'] }`,
    );
    expect(() => container.get('flaky')).toThrow('not yet');
    expect(() => container.get('box')).toThrow('not yet');
    app.state.broken = false;
    expect(container.get('box').first()).toBe(container.get('flaky'));
  });

  test('a cycle that could never end is a compile error', async () => {
    await expect(
      build(
        BOX,
        `
      services:
        a: { class: '#Box', public: true, arguments: ['@b'] }
        b: { class: '#Box', arguments: ['@a'] }`,
      ),
    ).rejects.toThrow('a → b → a');
    await expect(
      build(
        BOX,
        `
      services:
        a: { class: '#Box', public: true, shared: false, calls: [add: ['@b']] }
        b: { class: '#Box', shared: false, arguments: ['@a'] }`,
      ),
    ).rejects.toThrow('None of them is shared');
  });

  test('a row of 10,000 dependencies does not overflow the stack', { tags: ['load'] }, async () => {
    const row = Array.from({ length: 10_000 }, (_, at) => `  s${at}: { class: '#Box', arguments: ['@s${at + 1}'] }`);
    const { container, app } = await build(
      BOX,
      `services:\n${row.join('\n')}\n  s10000: { class: '#Box' }\n  top: { alias: s0, public: true }`,
    );
    container.get('top');
    expect(app.built).toHaveLength(10_001);
  });

  const ASYNC = `${BOX}
    export const state = { failures: 0 };
    export async function connect(...values: unknown[]) {
      await new Promise((done) => setTimeout(done));
      if (state.failures-- > 0) throw new Error('refused');
      return new Box(...values);
    }
    export class Pool { static open(name: string): Promise<Box> { return connect(name); } }`;

  test('an async factory is awaited once, and its users with it', async () => {
    const { container, app } = await build(
      ASYNC,
      `
      services:
        db: { factory: '#connect', arguments: [db], calls: [add: [ready]] }
        fresh: { factory: ['#Pool', open], shared: false, arguments: [fresh] }
        user: { class: '#Box', public: true, arguments: [user, { db: '@db' }, '@fresh'], calls: [add: ['@fresh']] }`,
    );
    expect(() => container.get('user')).toThrow(AsyncServiceException);
    const [user, again] = await Promise.all([container.getAsync('user'), container.getAsync('user')]);
    expect(app.built).toEqual(['db', 'fresh', 'user', 'fresh']);
    expect(user.values[1].db.values).toEqual(['db', 'ready']);
    expect(user.values[3]).toBeInstanceOf(app.Box);
    expect([again, container.get('user')].map((it) => it === user)).toEqual([true, true]);
  });

  test('an async factory that fails is tried again', async () => {
    const { container, app } = await build(ASYNC, `services: { db: { factory: '#connect', public: true } }`);
    app.state.failures = 1;
    await expect(container.getAsync('db')).rejects.toThrow('refused');
    expect(await container.getAsync('db')).toBeInstanceOf(app.Box);
  });

  test.each(['a', 'b'])('an async service may be in a cycle, entered at %s', async (entry) => {
    const { container, app } = await build(
      ASYNC,
      `
      services:
        _defaults: { public: true }
        a: { class: '#Box', calls: [add: ['@b']] }
        b: { factory: '#connect', arguments: ['@a'] }`,
    );
    const service = await container.getAsync(entry);
    expect(service.first().first()).toBe(service);
    expect(app.built).toHaveLength(2);
  });

  test('closures, iterators and locators keep an async service lazy; a proxy cannot', async () => {
    const { container, app } = await build(
      ASYNC,
      `
      services:
        db: { factory: '#connect', arguments: [db], tags: [t] }
        proxied: { factory: '#connect', lazy: true, arguments: [proxied] }
        user: { class: '#Box', public: true, arguments: [user, '@>db', !tagged_iterator t, !tagged_locator t, '@proxied'] }`,
    );
    const [, closure, iterator, locator, proxied] = (await container.getAsync('user')).values;
    expect(app.built).toEqual(['proxied', 'user']);
    expect(proxied.first()).toBe('proxied');
    expect(() => locator.get('db')).toThrow('getAsync');
    const db = await closure();
    expect(await locator.getAsync('db')).toBe(db);
    expect((await iterator[Symbol.asyncIterator]().next()).value).toBe(db);
  });
});
