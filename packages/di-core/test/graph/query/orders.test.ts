import { describe, expect, it } from 'vitest';
import { GraphIndex, parameterUses, redactGraph, tagUses } from '../../../src/graph/index.ts';
import { middlewareStacks } from '../../../src/graph/views/index.ts';
import { compileFiles, compileYaml } from '../../support/projects.ts';

const indexOf = (yaml: string) => new GraphIndex(compileYaml(yaml, {}));
const drupalOf = (yaml: string) => new GraphIndex(compileFiles({ 'modules/shop/shop.services.yml': yaml }));

describe('the consumers of a tag', () => {
  const MEMBERS = `services:
    a: { class: A, tags: [{ name: rule, code: first }] }
    b: { class: B, tags: [{ name: rule, code: second, priority: 5 }] }`;

  it('each have an order and keys of their own', () => {
    const { consumers } = tagUses(
      indexOf(`${MEMBERS}
    list: { class: L, arguments: [!tagged_iterator rule] }
    map: { class: M, arguments: [!tagged_iterator { tag: rule, index_by: code, exclude: b }] }`),
    ).get('rule');
    expect(consumers.map(({ receives, keys }) => [receives, keys])).toEqual([
      [['b', 'a'], undefined],
      [['a'], ['first']],
    ]);
  });

  it('include one that a compiler pass has given every member', () => {
    const use = tagUses(indexOf(`${MEMBERS}\n    all: { class: L, calls: [add: ['@a'], add: ['@b']] }`)).get('rule');
    expect(use).toMatchObject({ exact: true, consumers: [{ id: 'all', receives: ['a', 'b'], isInferred: true }] });
    expect(tagUses(indexOf(`${MEMBERS}\n    one: { class: L, arguments: [['@a']] }`)).get('rule')).toMatchObject({
      exact: false,
      consumers: [],
    });
  });

  it("include Drupal's collectors, also one that gets nothing", () => {
    const uses = tagUses(
      drupalOf(`${MEMBERS}
    rules: { class: R, tags: [{ name: service_collector, tag: rule, call: addRule }, { name: service_collector, tag: none }] }`),
    );
    expect(uses.get('rule').consumers).toMatchObject([{ id: 'rules', kind: 'collector', receives: ['b', 'a'] }]);
    expect(uses.get('none').consumers).toMatchObject([{ id: 'rules', receives: [] }]);
  });
});

describe('middleware', () => {
  const layersOf = (index) =>
    middlewareStacks(index).map(({ layers, isExact }) => [layers.map(({ id }) => id), isExact]);

  it('of HTTP runs as it is wired, or else by priority', () => {
    const yaml = (first, second) => `services:
      inner: { class: A, arguments: [${first}], tags: [{ name: http_middleware, priority: 1 }] }
      outer: { class: B, arguments: [${second}], tags: [{ name: http_middleware, priority: 9 }] }`;
    expect(layersOf(indexOf(yaml("'@http_kernel.basic'", "'@inner'")))).toEqual([[['outer', 'inner'], true]]);
    expect(layersOf(indexOf(yaml('', '')))).toEqual([[['outer', 'inner'], false]]);
  });

  it('of a bus comes from its argument, or else from its parameter', () => {
    const index = indexOf(`
      parameters: { later.middleware: [{ id: validation }, { id: mine }] }
      services:
        messenger.middleware.validation: { class: V }
        mine: { class: M }
        now: { class: Bus, arguments: [!iterator ['@mine']], tags: [messenger.bus] }
        traced: { class: Bus, decorates: now, arguments: ['@.inner'] }
        later: { class: Bus, arguments: [[]], tags: [messenger.bus] }`);
    expect(layersOf(index)).toEqual([
      [['mine'], true],
      [['messenger.middleware.validation', 'mine'], true],
    ]);
  });
});

it('a parameter is used as a class, a factory or a tag attribute, and through an env processor', () => {
  const graph = compileYaml(`
    parameters: { class: A, factory: F, rank: 5, fallback: x, env(PORT): '80' }
    services:
      a:
        class: '%class%'
        factory: ['%factory%', make]
        arguments: ['%env(default:fallback:HOST)%', '%env(int:PORT)%']
        tags: [{ name: rule, rank: '%rank%' }]`);
  for (const shown of [graph, redactGraph(graph)]) {
    const uses = parameterUses(new GraphIndex(shown));
    const vias = ['class', 'factory', 'rank', 'fallback', 'env(PORT)'].map((name) =>
      uses.get(name).users.map(({ via }) => via),
    );
    expect(vias).toEqual([['class'], ['factory'], ['tag rule'], ['#0'], ['#1']]);
  }
});
