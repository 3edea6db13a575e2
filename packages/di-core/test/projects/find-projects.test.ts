import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findProjects } from '../../src/projects/find-projects.ts';
import { compileFiles, compilePath, nodeOf, withFolder } from '../support/projects.ts';

const service = (id, className = 'A') => `services:\n  ${id}: { class: ${className} }\n`;
const find = (files, path = '.') => withFolder(files, (folder) => findProjects(join(folder, path)));
const idsOf = (graph) => graph.nodes.map((node) => node.id);

describe('what a path is', () => {
  it.each([
    ['symfony', { 'config/services.yaml': '' }],
    ['symfony', { 'app/config/config.yml': '' }],
    ['symfony', { 'config/services.yaml': '', 'package.json': '{}', 'composer.json': '{}' }],
    ['typescript', { 'config/services.yaml': '', 'package.json': '{}' }],
    ['folder', { 'config/services.yaml': service('a'), 'composer.json': '{ "type": "symfony-bundle" }' }],
    ['folder', { 'src/Resources/config/services.yaml': service('a') }],
    ['drupal', { 'modules/shop/shop.services.yml': service('a') }],
  ])('%s: %j', (kind, files) => {
    expect(find(files).map((project) => project.kind)).toEqual([kind]);
  });

  it('lists the apps up to two levels down', () => {
    const files = {
      'api/config/services.yaml': '',
      'apps/shop/config/services.xml': '',
      'a/b/c/config/services.yaml': '',
    };
    expect(find(files).map((project) => project.name)).toEqual(['api', 'shop']);
  });

  it('says why there is nothing to read', () => {
    expect(() => find({}, 'gone')).toThrow(/gone" does not exist/);
    expect(() => find({ 'notes.txt': '' }, 'notes.txt')).toThrow(/"notes.txt" is not a service file/);
    expect(() => find({ 'routes.yaml': 'home: { path: / }' })).toThrow(/holds no service config/);
  });

  it('finds the environments in folders, file names and when@', () => {
    const [project] = find({
      'config/services.yaml': 'when@staging: {}',
      'config/services_test.yaml': '',
      'config/packages/demo/a.yaml': '',
    });
    expect(project.environments).toEqual(['dev', 'prod', 'test', 'demo', 'staging']);
  });
});

describe('what is read', () => {
  it("an app's files in the kernel's order, for one environment", () => {
    const graph = compileFiles(
      {
        'config/services_prod.yaml': service('a', 'Fourth'),
        'config/services_dev.yaml': service('a', 'Unread'),
        'config/services.yaml': service('a', 'Third'),
        'config/packages/prod/a.yaml': service('a', 'Second'),
        'config/packages/z.yaml': `framework: { secret: x }\n${service('a', 'First')}`,
      },
      { environment: 'prod' },
    );
    const { replaced, class: className } = nodeOf(graph, 'a');
    expect([...replaced.map((earlier) => earlier.class), className]).toEqual(['First', 'Second', 'Third', 'Fourth']);
    expect(graph.parameters).toContainEqual({ name: 'kernel.environment', value: 'prod' });
  });

  it('in a loose folder, service config and nothing that only looks like it', () => {
    const graph = compileFiles({
      'composer.json': '{}',
      'b/deep/wiring.yaml': service('b'),
      'a/services.yml': service('a'),
      'docker-compose.yml': 'services:\n  db: { image: postgres }',
      '.gitlab-ci.yml': 'services: [mysql]',
      'ci/build.yml': 'services:\n  - mysql',
      'routes.yaml': 'home: { path: / }',
      'routes.xml': '<routes xmlns="http://symfony.com/schema/routing"/>',
      'broken.yaml': 'title: [',
      'translations/messages.en.yaml': 'services:\n  class: { class: Class }',
      'vendor/x/y/services.yaml': service('vendor'),
      'node_modules/x/services.yaml': service('module'),
      'tests/Fixtures/services.yaml': service('fixture'),
    });
    expect([idsOf(graph), graph.diagnostics]).toEqual([['a', 'b'], []]);
  });

  it('in Drupal, core before the modules, public by default, with collectors as dependencies', () => {
    const graph = compileFiles({
      'contrib/a/a.services.yml': `${service('manager', 'Override')}  one: { class: A, public: false, tags: [handler] }`,
      'core/core.services.yml': `${service('manager')}  all: { class: A, tags: [{ name: service_collector, tag: handler }] }`,
      'sites/development.services.yml': service('template'),
    });
    expect(graph.nodes.map((node) => [node.id, node.class, node.public])).toEqual([
      ['class_loader', null, true],
      ['kernel', 'Symfony\\Component\\HttpKernel\\KernelInterface', true],
      ['manager', 'Override', true],
      ['all', 'A', true],
      ['one', 'A', undefined],
    ]);
    expect(graph.edges).toMatchObject([{ from: 'all', to: 'one', kind: 'tagged', via: 'addHandler()' }]);
  });

  it('of a single file, that file and its imports', () => {
    const files = { 'a.yaml': `imports: [b.yaml]\n${service('a')}`, 'b.yaml': service('b'), 'c.yaml': service('c') };
    expect(idsOf(withFolder(files, (folder) => compilePath(join(folder, 'a.yaml'))))).toEqual(['b', 'a']);
  });
});
