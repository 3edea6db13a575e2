import { expect, test } from 'vitest';
import { ContainerInterface, ServiceNotFoundException } from '../../src/index.ts';
import { BOX, describeContainers } from '../support/containers.ts';

describeContainers((build) => {
  test('a service is built when first asked for, and shared unless told otherwise', async () => {
    const { container, app } = await build(
      BOX,
      `
      services:
        one: { class: '#Box', public: true, arguments: [one] }
        each: { class: '#Box', public: true, shared: false, arguments: [each, '@one', '@part', '@part'] }
        part: { class: '#Box', shared: false, arguments: [part] }`,
    );
    expect(app.built).toEqual([]);
    expect(container.initialized('one')).toBe(false);
    const [first, second] = [container.get('each'), container.get('each')];
    expect(first).not.toBe(second);
    expect(first.values[1]).toBe(container.get('one'));
    expect(first.values[2]).not.toBe(first.values[3]);
    expect(container.initialized('one')).toBe(true);
  });

  test('a private, abstract or unknown id says why, and what to do', async () => {
    const { container } = await build(
      BOX,
      `
      services:
        mailer: { class: '#Box', public: true, arguments: ['@hidden', '@fresh', '@nickname'] }
        hidden: { class: '#Box' }
        fresh: { class: '#Box', shared: false }
        nickname: '@hidden'
        base: { abstract: true, public: true }`,
    );
    for (const id of ['hidden', 'fresh', 'nickname'])
      expect(() => container.get(id)).toThrow(/is private.*make it public/);
    expect(() => container.get('base')).toThrow(/is abstract.*children/);
    expect(() => container.get('maler')).toThrow('There is no service "maler". Did you mean "mailer"?');
    expect(() => container.get('toString')).toThrow(ServiceNotFoundException);
    expect(['mailer', 'hidden', 'base', 'maler'].map((id) => container.has(id))).toEqual([true, false, false, false]);
  });

  test('a public alias reaches a private service, through several hops', async () => {
    const { container, app } = await build(
      BOX,
      `
      services:
        '#Box': ~
        hop: '@#Box'
        app.box: { alias: hop, public: true }`,
    );
    expect(container.get('app.box')).toBeInstanceOf(app.Box);
    expect(() => container.get(app.Box)).toThrow('"Box" is private');
  });

  test('a class is an id, however its module is spelled', async () => {
    const { container, app } = await build(
      BOX,
      `
      services:
        ./src/app.js#Box: { public: true }
        user: { class: ../src/app.ts#Box, public: true, arguments: ['@./src/app#Box'] }`,
    );
    expect(container.get('user').first()).toBe(container.get(app.Box));
    expect(container.get('./src/app.ts#Box')).toBe(container.get(app.Box));
  });

  test('odd ids are ordinary', async () => {
    const ids = [
      '__proto__',
      'constructor',
      '123',
      'class',
      `it's \`\${a}\``,
      'é',
      'runtime',
      'a.b',
      'a_b',
      '…',
      'Box',
    ];
    const services = ids.map((id) => [id, { class: './src/app.ts#Box', public: true, arguments: [id] }]);
    const { container } = await build(BOX, JSON.stringify({ services: Object.fromEntries(services) }));
    expect(ids.map((id) => container.get(id).first())).toEqual(ids);
  });

  test('the second argument of get decides what a missing service gives', async () => {
    const { container } = await build(BOX, `services: { box: { class: '#Box', public: true } }`);
    const { RUNTIME_EXCEPTION_ON_INVALID_REFERENCE, EXCEPTION_ON_INVALID_REFERENCE } = ContainerInterface;
    for (const behavior of [RUNTIME_EXCEPTION_ON_INVALID_REFERENCE, EXCEPTION_ON_INVALID_REFERENCE]) {
      expect(() => container.get('none', behavior)).toThrow(ServiceNotFoundException);
    }
    expect(container.get('none', ContainerInterface.NULL_ON_INVALID_REFERENCE)).toBeNull();
    expect(container.get('none', ContainerInterface.IGNORE_ON_INVALID_REFERENCE)).toBeNull();
    expect(container.get('none', ContainerInterface.IGNORE_ON_UNINITIALIZED_REFERENCE)).toBeNull();
    expect(container.get('box', ContainerInterface.IGNORE_ON_UNINITIALIZED_REFERENCE)).toBeNull();
    const box = container.get('box', ContainerInterface.NULL_ON_INVALID_REFERENCE);
    expect(container.get('box', ContainerInterface.IGNORE_ON_UNINITIALIZED_REFERENCE)).toBe(box);
  });

  test('an optional reference gives null, and takes a call or an element with it', async () => {
    const { container } = await build(
      BOX,
      `
      services:
        box:
          class: '#Box'
          public: true
          arguments: ['@?none', [a, '@?none', b]]
          calls: [[add, ['@?none', skipped]], [add, [kept]]]`,
    );
    expect(container.get('box').values).toEqual([null, ['a', 'b'], 'kept']);
  });

  test('a reference that is ignored if uninitialised builds nothing', async () => {
    const { container } = await build(
      BOX,
      `
      services:
        other: { class: '#Box', public: true }
        unused: { class: '#Box' }
        box:
          class: '#Box'
          public: true
          shared: false
          arguments: ['@!other', '@!unused', '@!none', !iterator ['@!other', '@!unused']]
          calls: [[add, ['@!other']], [add, ['@!none']]]`,
    );
    const before = container.get('box');
    expect([...before.values.slice(0, 3), ...before.values[3], ...before.values.slice(4)]).toEqual([null, null, null]);
    const other = container.get('other');
    expect([...before.values[3]]).toEqual([other]);
    expect(container.get('box').values).toEqual([other, null, null, expect.anything(), other]);
  });

  test('a missing reference is a compile error, but only in a service that is used', async () => {
    const config = (isPublic) => `services: { a: { class: '#Box', public: ${isPublic}, arguments: ['@b', '@c'] } }`;
    await expect(build(BOX, config(true))).rejects.toThrow(/2 problems.*"a" needs "b".*"a" needs "c"/s);
    expect((await build(BOX, config(false))).container.has('a')).toBe(false);
  });

  test('a synthetic service is set from outside', async () => {
    const { container, app } = await build(
      BOX,
      `
      services:
        request: { synthetic: true, class: '#Box' }
        user: { class: '#Box', public: true, arguments: ['@request'] }
        maybe: { class: '#Box', public: true, arguments: ['@?request'] }`,
    );
    expect(container.has('request')).toBe(false);
    expect(() => container.get('user')).toThrow("Call container.set('request'");
    expect(container.get('maybe').first()).toBeNull();
    const request = new app.Box();
    container.set('request', request);
    expect(container.has('request')).toBe(true);
    expect(container.get('user').first()).toBe(request);
  });

  test('set stands in for a public service until that is built', async () => {
    const { container } = await build(
      BOX,
      `
      services:
        clock: { class: '#Box', public: true }
        hidden: { class: '#Box' }
        user: { class: '#Box', public: true, arguments: ['@clock', '@hidden'] }`,
    );
    container.set('clock', 'fake');
    expect(container.get('user').first()).toBe('fake');
    expect(() => container.set('user', {})).toThrow('already built');
    expect(() => container.set('hidden', {})).toThrow('private');
  });

  test('the container can be injected, by id or by type', async () => {
    const { container, app } = await build(
      `${BOX}
      import type { Container } from 'di-explorer';
      export class Aware { constructor(readonly container: Container) {} }`,
      `
      services:
        '#Aware': { autowire: true, public: true }
        box: { class: '#Box', public: true, arguments: ['@service_container'] }`,
    );
    expect(container.get(app.Aware).container).toBe(container);
    expect(container.get('box').first()).toBe(container);
  });

  test('deprecated services, aliases and nothing else warn, once each', async () => {
    const { container, warnings } = await build(
      BOX,
      `
      services:
        old: { class: '#Box', public: true, shared: false, deprecated: { package: acme, version: '1.2', message: '"%service_id%" is old.' } }
        new: { class: '#Box', public: true }
        outer: { class: '#Box', decorates: new }
        former: { alias: new, public: true, deprecated: 'Drop "%alias_id%".' }
        injected: { alias: new, deprecated: true }
        user: { class: '#Box', public: true, arguments: ['@injected'] }`,
    );
    container.get('new');
    expect(warnings).toEqual([]);
    for (const id of ['old', 'old', 'former', 'former', 'user']) container.get(id);
    expect(warnings).toEqual([
      'Since acme 1.2: "old" is old.',
      'Drop "former".',
      'The alias "injected" is deprecated.',
    ]);
    expect(container.get('former')).toBe(container.get('new'));
  });

  test('services are disposed of in reverse order of creation, each once, whatever fails', async () => {
    const { container, app } = await build(
      `
      export const log: string[] = [];
      export class Plain { constructor(readonly name: string, _?: unknown) {} dispose() { log.push(this.name); } }
      export class Failing { constructor(_: unknown) {} [Symbol.dispose]() { throw new Error('stuck'); } }
      export class Slow {
        constructor(..._: unknown[]) {}
        async [Symbol.asyncDispose]() { await new Promise((done) => setTimeout(done)); log.push('slow'); }
      }
      export const same = <T>(value: T) => value;`,
      `
      services:
        db: { class: '#Plain', arguments: [db] }
        repository: { class: '#Plain', arguments: [repository, '@db'] }
        db.again: { factory: '#same', arguments: ['@db'] }
        failing: { class: '#Failing', arguments: ['@repository'] }
        asleep: { class: '#Plain', lazy: true, arguments: [asleep] }
        never: { class: '#Plain', public: true, arguments: [never] }
        app: { class: '#Slow', public: true, arguments: ['@failing', '@asleep', '@db.again'] }`,
    );
    container.get('app');
    await expect(container.dispose()).rejects.toThrow('stuck');
    await container.dispose();
    expect(app.log).toEqual(['slow', 'repository', 'db']);
    expect(() => container.get('app')).toThrow('disposal');
  });
});
