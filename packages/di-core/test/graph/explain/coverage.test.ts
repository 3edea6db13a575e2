import { describe, expect, test } from 'vitest';
import {
  coverageOf,
  explainChain,
  type Graph,
  GraphIndex,
  phraseText,
  predictOrder,
} from '../../../src/graph/index.ts';
import { bundle, compileApp as compileWithBundle } from '../../bundles/support.ts';
import { DUMP, dumpXml } from '../../support/dumps.ts';
import { compileFiles } from '../../support/projects.ts';

const app = (services: string, more = {}) =>
  compileFiles({ 'config/services.yaml': `services:\n${services}`, ...more }, { strict: false });

describe('a container is whole', () => {
  test('where every id is declared and every file was read', () => {
    expect(coverageOf(app("  a: { class: A, arguments: ['@b'] }\n  b: { class: B }"))).toMatchObject({
      isWhole: true,
      unread: [],
    });
  });

  test('where a dump supplies what the sources lack', () => {
    const dump = dumpXml(
      '<service id="a" class="A"><argument type="service" id="b"/></service><service id="b" class="B"/>',
    );
    const coverage = coverageOf(app("  a: { class: A, arguments: ['@b'] }", { [DUMP]: dump }));
    expect(coverage).toMatchObject({ isWhole: true, basis: expect.stringContaining('debug dump') });
  });
});

describe('a container is not whole', () => {
  test.each([
    ['an id is declared nowhere', "  a: { class: A, arguments: ['@router'] }", 'router'],
    ['a file does not parse', '  a: [', 'config/services.yaml'],
    ['an autowired class is missing', '  a: { class: A, autowire: true }', 'its class was not found'],
  ])('where %s', (_, services, word) => {
    expect(coverageOf(app(services))).toMatchObject({ isWhole: false, unread: [expect.stringContaining(word)] });
  });

  test('where code that was not followed may change a service', () => {
    const graph = app('  a: { class: A }');
    const alteredBy = [{ by: 'App\\Pass', source: { file: 'src/Pass.php', line: 9 } }];
    const nodes = graph.nodes.map((node) => (node.id === 'a' ? { ...node, alteredBy } : node));
    expect(coverageOf({ ...graph, nodes })).toMatchObject({
      isWhole: false,
      unread: ['1 service may be changed by code that could not be followed: a.'],
    });
  });

  test('where its kernel was not run, which says more than an optional id that is absent', () => {
    const lock = '{"packages": [{"name": "symfony/dependency-injection", "version": "v7.2.0"}]}';
    expect(coverageOf(app("  a: { class: A, arguments: ['@?esi'] }", { 'composer.lock': lock }))).toMatchObject({
      isWhole: false,
      unread: ['Its kernel was not run, and may add or change services.'],
    });
  });

  test("where a service that is kept needs an id, which is not so of a bundle's unused one", () => {
    const load = `foreach (['public', 'used', 'tagged', 'unused'] as $id) $container->register($id, 'A')->addArgument(new Reference("for.$id"));
      $container->getDefinition('public')->setPublic(true);
      $container->getDefinition('tagged')->addTag('console.command');`;
    const graph = compileWithBundle({
      ...bundle({ load }),
      'composer.lock': '{"packages": [{"name": "symfony/dependency-injection", "version": "v7.2.0"}]}',
      'config/services.yaml': "services: { own: { class: A, arguments: ['@used'] } }",
    });
    expect(coverageOf(graph).unread).toEqual([
      '3 ids are used, and declared in nothing that was read: for.public, for.used and for.tagged.',
    ]);
  });

  test('where a package is not installed, which is then the step to take', () => {
    const graph: Graph = { ...app('  a: { class: A }'), gaps: [{ kind: 'not-installed', subject: 'Acme\\KitBundle' }] };
    expect(coverageOf(graph)).toMatchObject({
      isWhole: false,
      unread: ['1 package is not installed: KitBundle.'],
      step: { command: 'composer install' },
    });
  });
});

test('the kernel is offered only where a Symfony is installed', () => {
  const services = "  a: { class: A, arguments: ['@router'] }";
  const lock = '{"packages": [{"name": "symfony/dependency-injection", "version": "v7.2.0"}]}';
  expect(coverageOf(app(services, { 'composer.json': '{}' })).step.command).toBe('composer install');
  expect(coverageOf(app(services, { 'composer.json': '{}', 'composer.lock': lock })).step.command).toContain('--php');
});

describe('a chain', () => {
  const chainOf = (graph: Graph) => explainChain(new GraphIndex(graph), 'mailer');
  const LAYER = '  mine: { class: Mine, decorates: mailer }\n';

  test('around a service that was not read may lack layers, and its what-if says so', () => {
    const chain = chainOf(app(LAYER));
    const prediction = chain && predictOrder(chain, { kind: 'insert', decorates: 'mailer', gap: 0 });
    expect(phraseText(chain?.doubt ?? [])).toContain('may have more layers');
    expect(phraseText(prediction?.summary ?? [])).toMatch(/fits.*among the layers shown.*may have more layers/);
  });

  test("around the user's own service is certain", () => {
    expect(chainOf(app(`${LAYER}  mailer: { class: Mailer }`))?.doubt).toBeUndefined();
  });
});
