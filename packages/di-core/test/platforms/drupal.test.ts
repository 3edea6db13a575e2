import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isOrderAssumed } from '../../src/graph/query/unknowns.ts';
import { argumentsOf, compileFiles, compilePath, nodeOf, problemsOf, withFolder } from '../support/projects.ts';

const COMPILER = 'web/core/lib/Drupal/Core/DependencyInjection/Compiler';
const core = (services = '') => ({
  'web/core/core.services.yml': `services:\n  mailer: { class: ArrayObject }\n${services}`,
});
const module = (folder: string, info = '') => {
  const name = folder.split('/').at(-1);
  return {
    [`${folder}/${name}.info.yml`]: `type: module\n${info}`,
    [`${folder}/${name}.services.yml`]: `services:\n  ${name}: { class: ArrayObject, decorates: mailer }`,
  };
};
const enabled = (list: string) => ({ 'config/sync/core.extension.yml': `module: { ${list} }` });
/** Core's code, with passes of these names. */
const withPasses = (passes: Record<string, string>) => ({
  'web/core/lib/Drupal/Core/CoreServiceProvider.php': `<?php namespace Drupal\\Core;
    class CoreServiceProvider { function register($container) {
      ${Object.keys(passes)
        .map((name) => `$container->addCompilerPass(new DependencyInjection\\Compiler\\${name}());`)
        .join('')}
    } }`,
  ...Object.fromEntries(
    Object.entries(passes).map(([name, body]) => [
      `${COMPILER}/${name}.php`,
      `<?php namespace Drupal\\Core\\DependencyInjection\\Compiler; class ${name} { function process($container) { ${body} } }`,
    ]),
  ),
});
const innermostFirst = (graph) =>
  graph.chains[0].layers
    .map((it) => it.service)
    .reverse()
    .slice(1);
const isTieAssumed = (graph, ...ids) =>
  isOrderAssumed(
    graph,
    ids.map((id) => nodeOf(graph, id).source),
  );

describe('the modules of a site', () => {
  const modules = {
    ...core(),
    ...module('web/modules/contrib/a'),
    ...module('web/core/modules/b'),
    ...module('web/modules/custom/c'),
  };

  test('load by weight and then by name, and that order is no guess', () => {
    const graph = compileFiles({ ...modules, ...enabled('c: 0, b: 0, a: 10') });
    expect(innermostFirst(graph)).toEqual(['b', 'c', 'a']);
    expect(graph.gaps).toBeUndefined();
    expect(isTieAssumed(graph, 'b', 'c')).toBe(false);
    expect(['a', 'b', 'c'].map((id) => nodeOf(graph, id).provider)).toEqual(['vendor', 'vendor', 'app']);
  });

  test('are all taken where nothing lists them, and the graph says so', () => {
    const graph = compileFiles({ ...modules, 'web/core/config/install/core.extension.yml': 'module: {}' });
    expect(innermostFirst(graph)).toEqual(['a', 'b', 'c']);
    expect(graph.gaps.map((gap) => gap.kind)).toEqual(['assumed']);
    expect(isTieAssumed(graph, 'b', 'c')).toBe(true);
  });

  test('are listed in the folder that settings.php names', () => {
    const graph = compileFiles({
      ...modules,
      ...enabled('a: 0'),
      'exported/core.extension.yml': 'module: { b: 0 }',
      'web/sites/default/settings.php': "<?php\n$settings['config_sync_directory'] = '../exported';",
    });
    expect(innermostFirst(graph)).toEqual(['b']);
  });

  test('include one that is not installed as a located warning', () => {
    const graph = compileFiles({ ...modules, ...enabled('a: 0, gone: 0') });
    expect(problemsOf(graph)).toEqual(['warning incomplete config/sync/core.extension.yml:1']);
    expect(graph.gaps).toMatchObject([{ kind: 'not-installed', subject: 'gone' }]);
  });

  test("are the site's own copy where core has one of the same name", () => {
    const graph = compileFiles({ ...modules, ...module('web/modules/b'), ...enabled('b: 0') });
    expect(nodeOf(graph, 'b').source.file).toBe('web/modules/b/b.services.yml');
  });

  test('lack core before the install, which is a warning', () => {
    const graph = compileFiles({
      'composer.json': '{"require": {"drupal/core-recommended": "*"}}',
      ...module('web/modules/custom/c'),
    });
    expect(problemsOf(graph)).toEqual(['warning incomplete composer.json:1']);
  });
});

test('a module is read against a copy of Drupal with what it needs, and no more', () => {
  const files = {
    ...core(),
    ...module('web/core/modules/system', 'required: true'),
    ...module('web/core/modules/node', 'dependencies: [drupal:text]'),
    ...module('web/core/modules/text'),
    ...module('web/core/modules/views'),
    ...module('zoo', 'dependencies:\n  - drupal:node (>=10.1)'),
  };
  const graph = withFolder(files, (folder) => compilePath(join(folder, 'zoo'), { with: [join(folder, 'web')] }));
  expect(innermostFirst(graph)).toEqual(['node', 'system', 'text', 'zoo']);
  expect(graph.nodes.filter((it) => it.kind === 'service' && it.provider === 'app').map((it) => it.id)).toEqual([
    'zoo',
  ]);
});

describe('a service provider', () => {
  const withProvider = (body: string) =>
    compileFiles({
      ...core(),
      ...module('web/modules/custom/price_list'),
      ...enabled('price_list: 0'),
      'web/modules/custom/price_list/src/PriceListServiceProvider.php': `<?php namespace Drupal\\price_list;
        use Drupal\\Core\\Site\\Settings;
        class PriceListServiceProvider { ${body} }`,
    });

  test('registers by the enabled modules', () => {
    const graph = withProvider(`function register($c) {
      foreach (['price_list', 'absent'] as $name)
        if (isset($c->getParameter('container.modules')[$name])) $c->register("for.$name", 'A');
    }`);
    expect(graph.nodes.filter(({ id }) => id.startsWith('for.'))).toMatchObject([
      { id: 'for.price_list', public: true },
    ]);
    expect(nodeOf(graph, 'for.price_list').conditional).toBeUndefined();
  });

  test('leaves as a condition what settings.php decides', () => {
    const graph = withProvider("function register($c) { if (Settings::get('x')) $c->register('maybe', 'A'); }");
    expect(nodeOf(graph, 'maybe').conditional.source.line).toBe(3);
  });

  test('marks a service that it alters under such a condition', () => {
    const graph = withProvider(`function alter($c) {
      if (Settings::get('x')) $c->getDefinition('price_list')->setClass('Other');
    }`);
    expect(nodeOf(graph, 'price_list')).toMatchObject({ class: 'ArrayObject', alteredBy: [{ source: { line: 4 } }] });
  });
});

test('a module that is opened inside a site is told how to name that site', () => {
  const files = { ...core(), ...module('web/modules/custom/c') };
  const graph = withFolder(files, (folder) => compilePath(join(folder, 'web/modules/custom/c')));
  expect(graph.gaps).toMatchObject([{ subject: 'drupal/core', remedy: expect.stringContaining('with: ../../../.."') }]);
});

test('a lazy service gets a proxy only where the proxy class exists', () => {
  const graph = compileFiles({
    ...core('  cron: { class: Drupal\\Core\\Cron, lazy: true }\n  batch: { class: Drupal\\Core\\Batch, lazy: true }'),
    ...withPasses({ ProxyServicesPass: '' }),
    'web/core/lib/Drupal/Core/ProxyClass/Cron.php': '<?php namespace Drupal\\Core\\ProxyClass { class Cron {} }',
  });
  expect(nodeOf(graph, 'cron').class).toBe('Drupal\\Core\\ProxyClass\\Cron');
  expect(nodeOf(graph, 'drupal.proxy_original_service.cron').class).toBe('Drupal\\Core\\Cron');
  expect(nodeOf(graph, 'batch')).toMatchObject({ class: 'Drupal\\Core\\Batch', lazy: true });
});

describe('a middleware', () => {
  const middlewares = core(
    `  z: { class: Z, arguments: [1], tags: [http_middleware] }\n  a: { class: A, tags: [http_middleware] }`,
  );

  test('is given the next one, and a tie goes by class', () => {
    const graph = compileFiles({ ...middlewares, ...withPasses({ StackedKernelPass: '' }) });
    expect(argumentsOf(graph, 'z')).toMatchObject([{ id: 'a' }, 1]);
    expect(argumentsOf(graph, 'a')).toMatchObject([{ id: 'http_kernel.basic' }]);
  });

  test('is given it through an alias where the installed pass makes one', () => {
    const graph = compileFiles({ ...middlewares, ...withPasses({ StackedKernelPass: "'.http_middleware_inner';" }) });
    expect(argumentsOf(graph, 'z')).toMatchObject([{ id: 'z.http_middleware_inner' }, 1]);
    expect(nodeOf(graph, 'z.http_middleware_inner').target).toBe('a');
  });
});

test("a service gives way to the database driver's, and is marked where the driver is not known", () => {
  const site = {
    ...core('  lock: { class: Lock, tags: [backend_overridable] }\n  pgsql.lock: { class: PgLock }'),
    ...withPasses({ BackendCompilerPass: '' }),
    'web/core/modules/pgsql/pgsql.info.yml': 'type: module',
  };
  expect(nodeOf(compileFiles({ ...site, ...enabled('pgsql: 0') }), 'lock').target).toBe('pgsql.lock');
  expect(nodeOf(compileFiles(site), 'lock')).toMatchObject({ class: 'Lock', alteredBy: [{ source: { line: 4 } }] });
});
