import { expect, test } from 'vitest';
import { BOX, describeContainers } from '../support/containers.ts';

describeContainers((build) => {
  test('a lazy service is a proxy that keeps instanceof and #private fields', async () => {
    const { container, app } = await build(
      `
      export const state = { built: 0 };
      export class Base {}
      export class Counter extends Base {
        #count = 0;
        label = 'counter';
        constructor() { super(); state.built++; }
        get count() { return this.#count; }
        set count(value: number) { this.#count = value; }
        increment() { this.#count++; return this; }
      }`,
      `services: { counter: { class: '#Counter', public: true, lazy: true, calls: [increment: []] } }`,
    );
    const counter = await container.getAsync('counter');
    expect([counter instanceof app.Counter, counter instanceof app.Base, counter === container.get('counter')]).toEqual(
      [true, true, true],
    );
    expect(app.state.built).toBe(0);
    expect(counter.increment() === counter).toBe(true);
    counter.count += 10;
    expect([counter.count, { ...counter }, 'label' in counter]).toEqual([12, { label: 'counter' }, true]);
    expect(counter.increment).toBe(counter.increment);
    expect(app.state.built).toBe(1);
  });

  test('a lazy service breaks a cycle of constructors', async () => {
    const { container } = await build(
      BOX,
      `
      services:
        a: { class: '#Box', public: true, arguments: ['@b'] }
        b: { class: '#Box', lazy: true, arguments: ['@a'] }`,
    );
    expect(container.get('a').first().first()).toBe(container.get('a'));
  });

  test('using that proxy in the constructor names the cycle', async () => {
    const { container } = await build(
      `${BOX} export class Eager { constructor(box: Box) { box.first(); } }`,
      `
      services:
        a: { class: '#Eager', public: true, arguments: ['@b'] }
        b: { class: '#Box', lazy: true, arguments: ['@a'] }`,
    );
    expect(() => container.get('a')).toThrow(/a → b.* → a/);
  });

  test('getters are injected by a subclass, and resolved at their first call', async () => {
    const { container, app } = await build(
      `${BOX}
      export abstract class Listener {
        readonly dir = this.getDir();
        protected abstract getDir(): string;
        getSession(): Box { throw new Error('no session'); }
        getOptional(): Box | null { return null; }
        get label(): string { return 'none'; }
      }`,
      `
      parameters: { dir: /var }
      services:
        session: { class: '#Box', shared: false, arguments: [session] }
        listener:
          class: '#Listener'
          public: true
          getters: { getSession: '@session', getDir: '%dir%', getOptional: '@?none', label: set }`,
    );
    const listener = container.get('listener');
    expect(listener).toBeInstanceOf(app.Listener);
    expect([listener.dir, listener.getOptional(), listener.label, app.built]).toEqual(['/var', null, 'set', []]);
    expect(listener.getSession()).toBe(listener.getSession());
    expect(app.built).toEqual(['session']);
  });

  test('a getter must exist and take no arguments', async () => {
    const config = `services: { box: { class: '#Box', public: true, getters: { frist: 1, add: 2 } } }`;
    await expect(build(BOX, config)).rejects.toThrow(/(?=.*takes arguments)(?=.*Did you mean "first")/s);
  });

  test('a tagged iterator is lazy, in priority order, and can be looped over again', async () => {
    const { container, app } = await build(
      BOX,
      `
      services:
        low: { class: '#Box', arguments: [low], tags: [{ name: t, priority: -1 }] }
        first: { class: '#Box', arguments: [first], tags: [t] }
        second: { class: '#Box', arguments: [second], tags: [t] }
        high: { class: '#Box', arguments: [high], tags: [{ name: t, priority: 5 }] }
        user: { class: '#Box', public: true, arguments: [user, !tagged_iterator t], tags: [t] }`,
    );
    const iterator = container.get('user').values[1];
    const [head] = iterator;
    expect([head.first(), iterator.size, app.built]).toEqual(['high', 4, ['user', 'high']]);
    expect([...iterator].map((box) => box.first())).toEqual(['high', 'first', 'second', 'low']);
  });

  test('a locator builds only what is asked for, and keeps the order of numeric keys', async () => {
    const { container, app } = await build(
      BOX,
      `
      services:
        a: { class: '#Box', arguments: [a], tags: [{ name: t, key: 404 }] }
        b: { class: '#Box', arguments: [b], tags: [{ name: t, key: 500, priority: 1 }] }
        '#Box': ~
        listed: { public: true, tags: [container.service_locator], arguments: [{ one: '@a' }] }
        user:
          class: '#Box'
          public: true
          arguments: [user, !tagged_locator { tag: t, index_by: key }, !service_locator ['@b', '@#Box', '@?none']]`,
    );
    const [, tagged, byId] = container.get('user').values;
    expect(tagged.keys()).toEqual(['500', '404']);
    expect(tagged.get('404')).toBe(container.get('listed').get('one'));
    expect(app.built).toEqual(['user', 'a']);
    expect([byId.has('b'), byId.has('none'), byId.get(app.Box).values]).toEqual([true, false, []]);
    expect(() => tagged.get('other')).toThrow('It holds "500", "404".');
  });

  test('a service closure builds its service when called', async () => {
    const { container, app } = await build(
      BOX,
      `
      services:
        mailer: { class: '#Box', arguments: [mailer, '@user'] }
        user: { class: '#Box', public: true, arguments: [user, !service_closure '@mailer'] }`,
    );
    const closure = container.get('user').values[1];
    expect(app.built).toEqual(['user']);
    expect(closure()).toBe(closure());
    expect(closure().first()).toBe('mailer');
  });

  test('a callable is a method as a function: lazy or not, or adapted to an interface', async () => {
    const { container, app } = await build(
      `${BOX}
      export interface Reader { read(): string; }
      export abstract class Source { abstract pull(): string; twice() { return this.pull() + this.pull(); } }`,
      `
      services:
        _defaults: { public: true }
        a: { class: '#Box', arguments: [a] }
        b: { class: '#Box', arguments: [b] }
        user: { class: '#Box', arguments: [user, !closure ['@a', first]] }
        lazy: { from_callable: ['@b', first], lazy: true }
        reader: { class: '#Reader', from_callable: ['@b', first] }
        source: { class: '#Source', from_callable: ['@b', first] }`,
    );
    const [eager, lazy, reader] = [container.get('user').values[1], container.get('lazy'), container.get('reader')];
    expect(app.built).toEqual(['a', 'user']);
    expect([eager(), lazy(), reader.read(), container.get('source').twice()]).toEqual(['a', 'b', 'b', 'bb']);
  });
});
