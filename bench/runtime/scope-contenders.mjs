// Each contender registers the services, and gives a function that opens a scope for a request and builds `s0` in it.
// `s11` is the request and `s10` is shared. The other ten are scoped.
export const lifetimeOf = (id) => ({ s10: 'shared', s11: 'given' })[id] ?? 'scoped';

async function inversifyContainer(load, bindRequest) {
  const { Container, inject, injectable } = await import('inversify');
  const container = new Container({ jitless: false });
  (await load('registrations.js')).registerAll((id, Type, needs) => {
    if (lifetimeOf(id) === 'given') return bindRequest?.(container.bind(id));
    for (const [position, need] of needs.entries()) inject(need)(Type, undefined, position);
    injectable()(Type);
    const binding = container.bind(id).to(Type);
    return lifetimeOf(id) === 'shared' ? binding.inSingletonScope() : binding.inRequestScope();
  });
  return container;
}

export const SCOPE_CONTENDERS = {
  'Hand-written': async (_, load) => (await load('by-hand.js')).wire(),

  'di-explorer, generated': async (_, load) => {
    const container = (await load('container.js')).createContainer();
    return (request) => container.createScope({ s11: request }).get('s0');
  },

  'di-explorer, live': async (_, load) => {
    const { ContainerBuilder, Reference } = await import('../../packages/di-core/dist/index.js');
    const builder = new ContainerBuilder();
    (await load('registrations.js')).registerAll((id, Type, needs) => {
      const definition = builder.register(id, Type).setArguments(needs.map((need) => new Reference(need)));
      if (lifetimeOf(id) !== 'shared') definition.setScope('request').setPublic(true);
      if (lifetimeOf(id) === 'given') definition.setSynthetic(true);
    });
    const container = builder.compile();
    return (request) => container.createScope({ s11: request }).get('s0');
  },

  // Its request scope lasts for one `get`. A child container is its way to give that a value.
  InversifyJS: async (_, load) => {
    const { Container } = await import('inversify');
    const parent = await inversifyContainer(load);
    return (request) => {
      const child = new Container({ parent });
      child.bind('s11').toConstantValue(request);
      return child.get('s0');
    };
  },

  // Much faster, but the request is in a variable, so it serves only one synchronous `get`.
  'InversifyJS, with no child container': async (_, load) => {
    let current;
    const container = await inversifyContainer(load, (binding) => binding.toDynamicValue(() => current));
    return (request) => {
      current = request;
      return container.get('s0');
    };
  },

  Awilix: async (_, load) => {
    const { asClass, asValue, createContainer } = await import('awilix');
    const container = createContainer({ injectionMode: 'CLASSIC' });
    (await load('registrations.js')).registerAll((id, Type) => {
      const lifetime = { shared: 'SINGLETON', scoped: 'SCOPED' }[lifetimeOf(id)];
      if (lifetime) container.register(id, asClass(Type, { lifetime }));
    });
    return (request) => container.createScope().register('s11', asValue(request)).resolve('s0');
  },

  tsyringe: async (_, load) => {
    await import('reflect-metadata');
    const { container, inject, injectable, Lifecycle } = await import('tsyringe');
    (await load('registrations.js')).registerAll((id, Type, needs) => {
      const lifecycle = { shared: Lifecycle.Singleton, scoped: Lifecycle.ContainerScoped }[lifetimeOf(id)];
      if (lifecycle === undefined) return;
      for (const [position, need] of needs.entries()) inject(need)(Type, undefined, position);
      injectable()(Type);
      container.register(id, { useClass: Type }, { lifecycle });
    });
    return (request) => container.createChildContainer().registerInstance('s11', request).resolve('s0');
  },
};
