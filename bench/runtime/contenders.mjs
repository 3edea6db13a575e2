// Each contender loads its library, registers the services and gives a function from an id to a service.
export const CONTENDERS = {
  'Hand-written': async (_, load) => {
    const providers = (await load('by-hand.js')).wire();
    return (id) => providers[id]();
  },

  'di-explorer, generated': async (_, load) => {
    const container = (await load('container.js')).createContainer();
    return (id) => container.get(id);
  },

  'di-explorer, live': async ({ shared, fetched }, load) => {
    const { ContainerBuilder, Reference } = await import('../../packages/di-core/dist/index.js');
    const builder = new ContainerBuilder();
    const publicIds = new Set(fetched);
    (await load('registrations.js')).registerAll((id, Type, needs) => {
      const references = needs.map((need) => new Reference(need));
      builder.register(id, Type).setArguments(references).setShared(shared).setPublic(publicIds.has(id));
    });
    const container = builder.compile();
    return (id) => container.get(id);
  },

  InversifyJS: async ({ shared }, load) => {
    const { Container, inject, injectable } = await import('inversify');
    // Its fastest mode, in which it generates code at run time.
    const container = new Container({ defaultScope: shared ? 'Singleton' : 'Transient', jitless: false });
    (await load('registrations.js')).registerAll((id, Type, needs) => {
      for (const [position, need] of needs.entries()) inject(need)(Type, undefined, position);
      injectable()(Type);
      container.bind(id).to(Type);
    });
    return (id) => container.get(id);
  },

  Awilix: async ({ shared }, load) => {
    const { asClass, createContainer } = await import('awilix');
    const container = createContainer({ injectionMode: 'CLASSIC' });
    (await load('registrations.js')).registerAll((id, Type) => {
      container.register(id, asClass(Type, { lifetime: shared ? 'SINGLETON' : 'TRANSIENT' }));
    });
    return (id) => container.resolve(id);
  },

  tsyringe: async ({ shared }, load) => {
    await import('reflect-metadata');
    const { container, inject, injectable, Lifecycle } = await import('tsyringe');
    (await load('registrations.js')).registerAll((id, Type, needs) => {
      for (const [position, need] of needs.entries()) inject(need)(Type, undefined, position);
      injectable()(Type);
      container.register(id, { useClass: Type }, { lifecycle: shared ? Lifecycle.Singleton : Lifecycle.Transient });
    });
    return (id) => container.resolve(id);
  },

  'node-dependency-injection': async ({ shared }, load) => {
    const { ContainerBuilder, Reference } = await import('node-dependency-injection');
    const container = new ContainerBuilder();
    (await load('registrations.js')).registerAll((id, Type, needs) => {
      const references = needs.map((need) => new Reference(need));
      container.register(id, Type, references).shared = shared;
    });
    await container.compile();
    return (id) => container.get(id);
  },
};
