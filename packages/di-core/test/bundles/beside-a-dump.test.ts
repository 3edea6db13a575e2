import { expect, test } from 'vitest';
import { DUMP as DUMP_FILE, dumpXml } from '../support/dumps.ts';
import { nodeOf } from '../support/projects.ts';
import { bundle, compileApp, kitClass, PACKAGE } from './support.ts';

const DUMP = `<?xml version="1.0" encoding="utf-8"?>
<container xmlns="http://symfony.com/schema/dic/services">
  <services>
    <service id="service_container" class="Symfony\\Component\\DependencyInjection\\ContainerInterface" public="true" synthetic="true"/>
    <service id="ranked" class="Ranked"><argument type="service" id="ranked.inner"/></service>
    <service id="ranked.inner" class="Writer"/>
    <service id="writer" alias="ranked"/>
  </services>
</container>`;

test("a bundle's code gives a dump its lines and priorities, and adds nothing to it", () => {
  const graph = compileApp({
    ...bundle({
      options: `$root->children()->integerNode('rank')`,
      load: `$container->register('writer', 'Writer'); $container->register('newer', 'Newer');
        $container->register('ranked', 'Ranked')->setDecoratedService('writer', null, 10 * $config['rank']);`,
    }),
    'config/packages/kit.yaml': 'kit: {rank: 3}',
    [DUMP_FILE]: DUMP,
  });
  expect(graph.chains).toMatchObject([{ id: 'writer', layers: [{ service: 'ranked', priority: 30 }, {}] }]);
  expect(nodeOf(graph, 'ranked').source).toMatchObject({
    file: `${PACKAGE}/src/DependencyInjection/KitExtension.php`,
    line: 4,
  });
  expect(graph.nodes.map(({ id }) => id)).not.toContain('newer');
});

/** An app whose dump has a public service of each class, named by its id. */
function withDumpOf(classes, files) {
  const services = Object.entries(classes).map(([id, name]) => `<service id="${id}" class="${name}" public="true"/>`);
  return compileApp({ ...bundle({}), ...files, [DUMP_FILE]: dumpXml(services.join('')) });
}

test('an installed class is pointed to where it is declared, first in its file or not', () => {
  const graph = withDumpOf(
    { first: 'Acme\\First', second: 'Acme\\Second', spelt: 'Acme\\Spelt', gone: 'Acme\\Gone', bad: 'Acme\\Bad' },
    {
      ...kitClass('First', '/** class Fake */\n#[Tag]\nfinal class First {}'),
      ...kitClass('Second', 'interface Before {}\n  class Second {}'),
      ...kitClass('Spelt', 'class SPELT {}'),
      ...kitClass('Gone', 'class Other {}'),
      ...kitClass('Bad', 'class {}'),
    },
  );
  expect(['first', 'second', 'spelt', 'gone', 'bad'].map((id) => nodeOf(graph, id).classSource)).toEqual([
    { file: `${PACKAGE}/src/First.php`, line: 4, column: 13 },
    { file: `${PACKAGE}/src/Second.php`, line: 3, column: 9 },
    { file: `${PACKAGE}/src/Spelt.php`, line: 2, column: 7 },
    undefined,
    undefined,
  ]);
});

test("a deprecated installed class is reported where the app's service uses it, and only there", () => {
  const graph = withDumpOf(
    { 'Acme\\Old': 'Acme\\Old', 'Acme\\Older': 'Acme\\Older' },
    {
      ...kitClass('Old', '/** @deprecated */ class Old {}'),
      ...kitClass('Older', '/** @deprecated */ class Older {}'),
      'config/services.yaml': "services: { mine: { class: Mine, public: true, arguments: ['@Acme\\Old'] } }",
    },
  );
  expect(nodeOf(graph, 'Acme\\Old').provider).toBe('vendor');
  expect(graph.diagnostics.filter(({ code }) => code === 'deprecated').map(({ message }) => message)).toEqual([
    '"mine" uses Acme\\Old, which is marked @deprecated.',
  ]);
});
