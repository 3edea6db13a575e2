import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  Alias,
  ChildDefinition,
  CompilationException,
  ContainerBuilder,
  ContainerInterface,
  Definition,
  Extension,
  PassConfig,
  Reference,
  Scoped,
  ServiceLocatorArgument,
  TaggedIteratorArgument,
} from '../../src/index.ts';

class Mailer {
  constructor(readonly transport?: unknown) {}
}
class Retrying {
  constructor(readonly inner: Mailer) {}
}
class News {
  mailer?: Mailer;
  setMailer(mailer: Mailer) {
    this.mailer = mailer;
  }
}
class Listener {
  getNews(): News | null {
    return null;
  }
}
class Holder {
  values: unknown[];
  constructor(...values: unknown[]) {
    this.values = values;
  }
  add(value: unknown) {
    this.values.push(value);
  }
}

function problemsOf(builder: ContainerBuilder) {
  try {
    builder.compile();
  } catch (error) {
    expect(error).toBeInstanceOf(CompilationException);
    return error as CompilationException;
  }
  throw new Error('It compiled.');
}

test('parameters, decoration, a parent, a getter, a proxy and an alias work together', () => {
  const builder = new ContainerBuilder();
  builder.setParameter('mailer.transport', 'smtp');
  builder.register('mailer', Mailer).addArgument('%mailer.transport%').setPublic(true);
  builder
    .register('mailer.retry', Retrying)
    .setDecoratedService('mailer', null, 5)
    .addArgument(new Reference('.inner'));
  builder
    .register('base')
    .setAbstract(true)
    .addMethodCall('setMailer', [new Reference('mailer')]);
  builder.setDefinition('news', new ChildDefinition('base')).setClass(News).setPublic(true);
  builder.register('listener', Listener).setGetter('getNews', new Reference('news')).setLazy(true);
  builder.setAlias('app.listener', 'listener').setPublic(true);
  const container = builder.compile();

  expect(container.get('mailer')).toStrictEqual(new Retrying(new Mailer('smtp')));
  expect(container.get('app.listener')).toBeInstanceOf(Listener);
  expect(container.get('app.listener').getNews()).toBe(container.get('news'));
  expect(container.get('news').mailer).toBe(container.get('mailer'));
});

test('one error lists every problem, each with the line that caused it', () => {
  const builder = new ContainerBuilder();
  builder.register('mailer', Mailer).addArgument('%transprot%').setPublic(true);
  builder.setParameter('transport', 'smtp');
  builder.register('news', News).addArgument(new Reference('maler')).setPublic(true);
  builder.setDefinition('child', new ChildDefinition('nobody'));
  builder.register('named', 'Mailer').setPublic(true);
  const { problems, message } = problemsOf(builder);

  expect(problems.map(({ code }) => code).sort()).toEqual([
    'missing-class',
    'missing-parameter',
    'missing-parent',
    'missing-service',
  ]);
  expect(message).toContain('Did you mean "mailer"?');
  const lineOf = (code: string) => problems.find((problem) => problem.code === code)?.source?.line ?? 0;
  expect(lineOf('missing-service') - lineOf('missing-parameter')).toBe(2);
  expect(message).toContain('container-builder.test.ts:');
  expect(problemsOf(builder).message).toBe(message);
});

test('services that skip the passes are built as if they had not', () => {
  class Node {
    values: unknown[];
    constructor(...values: unknown[]) {
      this.values = values;
    }
    add(value: unknown) {
      this.values.push(value);
    }
  }
  const FEATURES = [
    () => {},
    () => {},
    (definition) => definition.setShared(false),
    (definition) => definition.setPublic(false),
    (definition) => definition.addArgument('%host%'),
    (definition) => definition.setLazy(),
    (definition, other) => definition.addMethodCall('add', [new Reference(other)]),
    (definition, other) => definition.addArgument(new Reference(other, 4)),
    (definition, other) => definition.setDecoratedService(other).addArgument(new Reference('.inner')),
    (_, other, builder) => builder.setAlias(`${other}.alias`, other).setPublic(),
    (_, other, builder) => builder.registerChild(`${other}.child`, other).setPublic(),
  ];
  const print = (node, depth = 4) =>
    node instanceof Node ? depth > 0 && node.values.map((value) => print(value, depth - 1)) : node;
  const outcome = (services, runsEveryPass) => {
    const builder = new ContainerBuilder();
    builder.setParameter('host', 'example.org');
    if (runsEveryPass) builder.addCompilerPass(() => {});
    for (const [n, [feature, need, other]] of services.entries()) {
      const definition = builder.register(`s${n}`, Node).setPublic();
      definition.setArguments(need < n ? [n, new Reference(`s${need}`)] : [n]);
      FEATURES[feature](definition, `s${other}`, builder);
    }
    try {
      const container = builder.compile();
      const ids = container.getServiceIds().slice(1).sort();
      return [Object.keys(builder.getDefinitions()).sort(), ids, ids.map((id) => print(container.get(id)))];
    } catch (error) {
      return error.problems?.map(({ message }) => message) ?? error.message;
    }
  };
  const service = fc.tuple(fc.nat(FEATURES.length - 1), fc.nat(5), fc.nat(6));
  fc.assert(
    fc.property(fc.array(service, { minLength: 6, maxLength: 8 }), (services) => {
      expect(outcome(services, false)).toEqual(outcome(services, true));
    }),
    { numRuns: 120 },
  );
});

test('symbols of one description stay apart, and @Scoped needs no source', () => {
  class Cart {
    constructor(readonly name: string) {}
  }
  Scoped(Cart);
  const [first, second] = [Symbol('cart'), Symbol('cart')];
  const builder = new ContainerBuilder();
  builder.register(first, Cart).addArgument('first').setPublic();
  builder.register(second, Cart).addArgument('second').setPublic().setScope('container');
  builder.setAlias(Symbol.for('cart'), second).setPublic();
  const container = builder.compile();
  expect(() => container.get(first)).toThrow('once in each scope');
  expect([container.createScope().get(first).name, container.get(Symbol.for('cart')).name]).toEqual([
    'first',
    'second',
  ]);
});

test('an object that is set keeps the decorators and the tags of its id', () => {
  class Box {
    constructor(readonly inner?: unknown) {}
  }
  const builder = new ContainerBuilder();
  builder.register('mailer', Box).addTag('sender');
  builder.register('retry', Box).setDecoratedService('mailer').addArgument(new Reference('.inner'));
  builder.register('all', Box).addArgument(new TaggedIteratorArgument('sender')).setPublic();
  builder.setAlias('clock', 'system').setPublic();
  builder.register('frozen', Box).setDecoratedService('clock').addArgument(new Reference('.inner'));
  builder.set('mailer', 'mock');
  builder.set('system', 'noon');
  expect([...builder.compile().get('all').inner, builder.get('clock')]).toEqual([new Box('mock'), new Box('noon')]);
});

test('a class is an id, and two classes of one name stay apart', () => {
  const Other = class Mailer {};
  const builder = new ContainerBuilder();
  builder.register(Mailer).setPublic(true);
  builder.register(Other).setPublic(true);
  builder.register('retrying', Retrying).addArgument(new Reference(Mailer));
  builder.setAlias(Retrying, new Alias('retrying', true));
  const container = builder.compile();
  expect(container.get(Retrying).inner).toBe(container.get(Mailer));
  expect(container.get(Other)).toBeInstanceOf(Other);
  expect(() => container.get(News)).toThrow('There is no service "News".');
});

test('values keep their shape, and objects with behaviour their identity', () => {
  const [date, logger, cyclic] = [new Date(), { log() {} }, { self: {} }];
  cyclic.self = cyclic;
  const builder = new ContainerBuilder();
  builder.setParameter('port', 25);
  const values = [{}, [], { 0: 'a' }, { port: '%port%', list: ['%port%%%'] }, undefined, date, logger, Mailer, cyclic];
  builder.register('holder', Holder).setArguments(values).setPublic(true);
  const given = builder.compile().get('holder').values;
  expect(given.slice(0, 5)).toStrictEqual([{}, [], { 0: 'a' }, { port: 25, list: ['25%'] }, undefined]);
  for (const position of [5, 6, 7]) expect(given[position]).toBe(values[position]);
  expect(given[8].self).toBe(cyclic);
});

test('a definition as an argument or a factory is an anonymous service', () => {
  class Factory {
    make(inner: Mailer) {
      return new Retrying(inner);
    }
  }
  const builder = new ContainerBuilder();
  builder
    .register('a')
    .setFactory([new Definition(Factory), 'make'])
    .addArgument(new Definition(Mailer, ['x']))
    .setPublic(true);
  expect(builder.compile().get('a')).toStrictEqual(new Retrying(new Mailer('x')));
});

test('a child replaces its parent’s argument by position', () => {
  const builder = new ContainerBuilder();
  builder.register('base', Holder).setArguments([1, 2]).setAbstract(true);
  builder.registerChild('child', 'base').replaceArgument(0, 'one').addArgument(3).setPublic(true);
  expect(builder.compile().get('child').values).toEqual(['one', 2, 3]);
});

test('a definition gives back what was set', () => {
  const definition = new Definition(Mailer, ['a', new Reference('b', ContainerInterface.NULL_ON_INVALID_REFERENCE)])
    .addMethodCall('with', [1], true)
    .addTag('t', { priority: 1 })
    .setDecoratedService('x', 'y', 3)
    .setDeprecated('acme', '1.2', '"%service_id%" is old');
  expect(definition.getClass()).toBe(Mailer);
  expect(definition.getArgument(1).getInvalidBehavior()).toBe(2);
  expect(definition.getArguments().map(String)).toEqual(['a', 'b']);
  expect(definition.getMethodCalls()).toEqual([['with', [1], true]]);
  expect(definition.getTags()).toEqual({ t: [{ priority: 1 }] });
  expect(definition.getDecoratedService()).toEqual(['x', 'y', 3]);
  expect(definition.getDeprecation('m')).toEqual({ package: 'acme', version: '1.2', message: '"m" is old' });
  expect(() => definition.replaceArgument(2, 'c')).toThrow('no argument 2');
});

test('an undefined class, as from a circular import, is refused at once', () => {
  expect(() => new ContainerBuilder().register('a', undefined)).toThrow('circular import');
  expect(() => new Reference(undefined)).toThrow('circular import');
});

test('tagged arguments take Symfony’s positional options', () => {
  const builder = new ContainerBuilder();
  builder.register('a', Mailer).addTag('t', { key: 'first' });
  builder.register('b', News).addTag('t', { key: 'second', priority: 1 });
  const tagged = new TaggedIteratorArgument('t', 'key');
  builder
    .register('h', Holder)
    .setArguments([tagged, new ServiceLocatorArgument(tagged)])
    .setPublic(true);
  const [iterator, locator] = builder.compile().get('h').values;
  expect(iterator.keys()).toEqual(['second', 'first']);
  expect(locator.get('first')).toBeInstanceOf(Mailer);
});

test('a factory that merely returns a promise is awaited by getAsync, and called once', async () => {
  let calls = 0;
  const builder = new ContainerBuilder();
  builder.register('mailer').setFactory(() => Promise.resolve(new Mailer(++calls)));
  builder.register('retrying', Retrying).addArgument(new Reference('mailer')).setPublic(true);
  const container = builder.compile();
  expect(() => container.get('retrying')).toThrow('getAsync');
  expect(await container.getAsync('retrying')).toStrictEqual(new Retrying(new Mailer(1)));
  expect(calls).toBe(1);
});

describe('the builder as a container', () => {
  test('get works before compile, on private services, and keeps its instances', () => {
    const builder = new ContainerBuilder().addClasses({ Mailer });
    builder.register('mailer', 'Mailer').addArgument('sendmail');
    builder
      .register('news', News)
      .addMethodCall('setMailer', [new Reference('mailer')])
      .setPublic(true);
    const mailer = builder.get('mailer');
    expect(builder.get('news').mailer).toBe(mailer);
    expect(builder.get('none', ContainerBuilder.NULL_ON_INVALID_REFERENCE)).toBeNull();
    builder.compile();
    expect(builder.get('news').mailer).toBe(mailer);
    expect(() => builder.get('mailer')).toThrow('private');
    expect(() => builder.setParameter('late', 1)).toThrow('compiled');
  });

  test('set registers an object', () => {
    const [builder, mailer] = [new ContainerBuilder(), new Mailer()];
    builder.set(Mailer, mailer);
    builder.autowire(Retrying).setPublic(true);
    expect(builder.compile().get(Retrying).inner).toBe(mailer);
  });
});

describe('compiler passes', () => {
  test('run by phase, then by priority, then in the order added', () => {
    const [builder, order] = [new ContainerBuilder(), []];
    const add = (name, ...rest) => builder.addCompilerPass({ process: () => order.push(name) }, ...rest);
    add('after', PassConfig.TYPE_AFTER_REMOVING, 100);
    add('low', PassConfig.TYPE_BEFORE_OPTIMIZATION, -1);
    add('first');
    add('second');
    add('remove', PassConfig.TYPE_REMOVE);
    add('optimize', PassConfig.TYPE_OPTIMIZE);
    add('before removing', PassConfig.TYPE_BEFORE_REMOVING);
    add('high', PassConfig.TYPE_BEFORE_OPTIMIZATION, 1);
    builder.compile();
    expect(order).toEqual(['high', 'first', 'second', 'low', 'optimize', 'before removing', 'remove', 'after']);
  });

  test.each(Object.values(PassConfig))('collect tagged services in the phase %s', (phase) => {
    const builder = new ContainerBuilder();
    builder.setParameter('p', 'value');
    builder.register('chain', Holder).setPublic(true);
    builder.register('mailer', Mailer).addTag('transport', { alias: 'm' });
    builder.addCompilerPass((it) => {
      for (const [id, [{ alias }]] of Object.entries(it.findTaggedServiceIds('transport'))) {
        it.findDefinition('chain').addMethodCall('add', [[alias, new Reference(id), '%p%', new Definition(News)]]);
      }
    }, phase);
    expect(builder.compile().get('chain').values).toStrictEqual([['m', new Mailer(), 'value', new News()]]);
  });

  test('a wrong reference from the last phase is still a compile error', () => {
    const builder = new ContainerBuilder();
    builder.register('a', Holder).setPublic(true);
    builder.addCompilerPass(
      (it) => it.getDefinition('a').addArgument(new Reference('b')),
      PassConfig.TYPE_AFTER_REMOVING,
    );
    expect(problemsOf(builder).message).toContain('"a" needs "b", which does not exist.');
  });
});

describe('extensions', () => {
  class AcmeMailerExtension extends Extension {
    load(configs, builder) {
      const config = this.processConfiguration(z.object({ host: z.string(), port: z.number().default(25) }), configs);
      builder.setParameter('acme.port', config.port);
      builder.register('mailer', Mailer).addArgument(config).setPublic(true);
      builder.register('news', News).setPublic(true);
    }
  }

  test('get their merged config, and lose to the application’s own definitions', () => {
    const builder = new ContainerBuilder().registerExtension(new AcmeMailerExtension());
    builder.setParameter('host', 'mail.test');
    builder.register('news', Holder).setPublic(true);
    builder.loadFromExtension('acme_mailer', { host: '%host%' });
    builder.registerExtension({
      alias: 'other',
      load() {},
      prepend: (it) => it.prependExtensionConfig('acme_mailer', { host: 'x', port: 1 }),
    });
    const container = builder.compile();
    expect(container.get('mailer').transport).toEqual({ host: 'mail.test', port: 1 });
    expect(container.get('news')).toBeInstanceOf(Holder);
    expect(container.getParameter('acme.port')).toBe(1);
  });

  test('wrong config, and config that no one reads, are problems', () => {
    const builder = new ContainerBuilder().registerExtension(new AcmeMailerExtension());
    builder.loadFromExtension('acme_mailer', { host: 1 }).loadFromExtension('acme_maler');
    expect(problemsOf(builder).message).toMatch(
      /acme_mailer\.host: .*\n.*"acme_maler".*\n.*Did you mean "acme_mailer"/,
    );
  });
});

describe('wiring from the source of the calling file', () => {
  interface Transport {
    name: string;
  }
  class Smtp implements Transport {
    name = 'smtp';
  }
  class Sender {
    constructor(
      readonly transport: Transport,
      readonly from: string,
      readonly retries = 3,
    ) {}
  }

  test('autowires by interface, with named arguments and autoconfiguration', () => {
    const builder = new ContainerBuilder();
    builder.register(Smtp).setAutoconfigured(true);
    builder.setAlias('#Transport', Smtp);
    builder.registerForAutoconfiguration('#Transport').addTag('transport');
    builder.autowire(Sender).setArgument('$from', 'me').setPublic(true);
    builder.register('all', Holder).addArgument(new TaggedIteratorArgument('transport')).setPublic(true);
    const container = builder.compile();
    expect(container.get(Sender)).toStrictEqual(new Sender(new Smtp(), 'me'));
    expect([...container.get('all').values[0]]).toEqual([container.get(Sender).transport]);
  });

  test('named arguments work on a class whose source is not found', () => {
    const [type] = [
      class {
        constructor(_first = 1, second) {
          Object.assign(this, { second });
        }
      },
    ];
    const builder = new ContainerBuilder();
    builder.register('a', type).setArgument('$second', 2).setPublic(true);
    expect(builder.compile().get('a').second).toBe(2);
  });
});
