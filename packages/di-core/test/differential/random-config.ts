import type { Files } from '../support/projects.ts';
import type { Random } from './random.ts';
import { servicesYaml, Tagged } from './yaml-text.ts';

const TAGS = ['app.one', 'app.two', 'kernel.reset'];

/** A container without classes: decorators, parents, aliases, tags and references among a few ids, in two files. */
export function randomConfig(random: Random): Files {
  const ids = Array.from({ length: 3 + random.below(7) }, (_, position) => `s${position}`);
  const declare = (id: string): [string, unknown] => [id, randomEntry(random, ids, id)];
  const defaults = random.maybe(25, () => ({
    public: random.chance(60),
    tags: random.maybe(20, () => [random.pick(TAGS)]),
  }));
  const root = { class: 'Root', public: true, arguments: random.some(3, () => `@?${random.pick(ids)}`) };
  const overrides = random.some(2, () => declare(random.pick(ids)));
  return {
    'config/services.yaml': servicesYaml([['_defaults', defaults ?? {}], ...random.shuffled(ids.map(declare))]),
    'config/services_dev.yaml': servicesYaml([['root', root], ...overrides]),
  };
}

function randomEntry(random: Random, ids: string[], id: string): unknown {
  // Pointing mostly to earlier ids keeps most containers free of cycles, and so acceptable.
  const earlier = ids.slice(0, ids.indexOf(id));
  const anyOther = [...ids.filter((it) => it !== id), 'absent'];
  const other = (): string => random.pick(earlier.length > 0 && random.chance(96) ? earlier : anyOther);
  const deprecated = random.maybe(6, () => ({ package: 'acme/shop', version: '1.0' }));
  const isPublic = random.maybe(40, () => random.chance(70));
  if (earlier.length === 0) return { class: 'First', public: isPublic, tags: randomTags(random) };
  if (random.chance(18)) return { alias: other(), public: isPublic, deprecated };

  const isChild = random.chance(22);
  const decoration = random.maybe(45, () => ({
    decorates: random.chance(8) ? 'absent' : random.chance(50) ? ids[0] : other(),
    decoration_priority: random.maybe(60, () => random.pick([-5, 0, 1, 1, 10])),
    decoration_inner_name: random.maybe(15, () => `${id}.kept`),
    decoration_on_invalid: random.maybe(40, () => random.pick(['ignore', null, 'ignore', 'exception'])),
  }));
  const value = (): unknown => randomValue(random, other, () => random.pick(ids));
  const values = [...(decoration && random.chance(85) ? ['@.inner'] : []), ...random.some(decoration ? 1 : 2, value)];
  return {
    class: isChild && random.chance(50) ? undefined : id.toUpperCase(),
    parent: isChild ? other() : undefined,
    public: isPublic,
    abstract: random.maybe(4, () => true),
    lazy: random.maybe(8, () => true),
    shared: random.maybe(8, () => false),
    deprecated,
    ...decoration,
    arguments: isChild && random.chance(12) ? { index_0: value() } : values,
    calls: random.maybe(25, () => [['set', [random.chance(50) ? `@?${random.pick(ids)}` : value()]]]),
    properties: random.maybe(10, () => ({ field: value() })),
    factory: random.maybe(5, () => [`@${other()}`, 'make']),
    tags: randomTags(random),
  };
}

function randomTags(random: Random): unknown[] | undefined {
  return random.maybe(35, () =>
    random.some(2, () => ({
      name: random.pick(TAGS),
      priority: random.maybe(40, () => random.pick([-1, 2, 2])),
      key: random.maybe(30, () => random.pick(['x', 'y'])),
    })),
  );
}

function randomValue(random: Random, other: () => string, any: () => string): unknown {
  return random.pick([
    () => `@${other()}`,
    () => `@${other()}`,
    () => `@?${other()}`,
    () => '@?absent',
    () => `@!${any()}`,
    () => random.pick(['%word%', 'n=%count%', '100%%', 7, null]),
    () => [`@?${other()}`, '@?absent', '%word%'],
    () => new Tagged('tagged_iterator', random.pick(TAGS)),
    () => new Tagged('tagged_iterator', { tag: random.pick(TAGS), index_by: 'key' }),
    () => new Tagged('tagged_locator', { tag: random.pick(TAGS), index_by: 'key' }),
    () => new Tagged('iterator', [`@${any()}`, '@?absent']),
    () => new Tagged('service_closure', `@${any()}`),
    () => new Tagged('service', { class: 'Inline', arguments: [`@${other()}`] }),
  ])();
}
