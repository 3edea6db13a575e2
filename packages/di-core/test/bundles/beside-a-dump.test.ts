import { expect, test } from 'vitest';
import { nodeOf } from '../support/projects.ts';
import { bundle, compileApp, PACKAGE } from './support.ts';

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
    'var/cache/dev/App_KernelDevDebugContainer.xml': DUMP,
  });
  expect(graph.chains).toMatchObject([{ id: 'writer', layers: [{ service: 'ranked', priority: 30 }, {}] }]);
  expect(nodeOf(graph, 'ranked').source).toMatchObject({
    file: `${PACKAGE}/src/DependencyInjection/KitExtension.php`,
    line: 4,
  });
  expect(graph.nodes.map(({ id }) => id)).not.toContain('newer');
});
