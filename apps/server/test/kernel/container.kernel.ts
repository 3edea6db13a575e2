import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from '../run-cli.ts';
import { commitAll } from '../support/commit.ts';
import { tempFolder } from '../temp-folder.ts';
import { APP_FILES, kernelThat, servicesWith } from './app-files.ts';
import { appWith, failureOf, graphOf, nodeOf, through } from './ask.ts';

const verdict = JSON.parse(readFileSync(join(import.meta.dirname, 'verdict.json'), 'utf8'));
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));
const lifeOf = (graph, id) =>
  nodeOf(graph, id).history.map((step) => `${step.action} ${step.class.split('\\').at(-1)}`);

describe.each([
  ['with the local PHP', () => 'php'],
  ['through a command that sees the project elsewhere', () => through(tempFolder())],
])('%s', (_, command) => {
  test('the graph is the container that Symfony builds, with the lines of the sources', async () => {
    const graph = await graphOf(appWith(), ['--php', command()]);
    const listed = graph.nodes.filter(({ id, target }) => id[0] !== '.' && ![id, target].includes('service_container'));
    const services = listed.filter(({ kind }) => kind === 'service');
    expect(
      Object.fromEntries(
        services.map((node) => [node.id, { class: node.class, public: !!node.public, parent: node.parent }]),
      ),
    ).toEqual(verdict.services);
    expect(
      Object.fromEntries(listed.filter(({ kind }) => kind === 'alias').map((node) => [node.id, !!node.public])),
    ).toEqual(mapValues(verdict.aliases, (alias) => alias.public));
    expect(
      Object.fromEntries(graph.chains.map(({ id, layers }) => [id, layers.map((it) => [it.service, it.priority])])),
    ).toEqual(verdict.chains);
    expect(
      Object.fromEntries(
        graph.events.map(({ name, listeners }) => [name, listeners.map((it) => [it.service, it.method, it.priority])]),
      ),
    ).toEqual(verdict.events);

    expect(graph.project.kernel).toMatchObject({ status: 'confirmed', container: 'whole' });
    expect(graph.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(nodeOf(graph, 'App\\Signed').source).toMatchObject({ file: 'config/services.yaml', line: 6 });
    expect(nodeOf(graph, 'audit.ranked').source).toEqual({
      file: 'vendor/acme/audit-bundle/src/DependencyInjection/AuditExtension.php',
      line: 24,
    });
    expect(nodeOf(graph, 'audit.buffered').source.file).toBe('vendor/acme/audit-bundle/config/buffer.yaml');
    expect(graph.passes.find((pass) => pass.class.endsWith('FreezeClockPass')).source).toEqual({
      file: 'vendor/acme/audit-bundle/src/FreezeClockPass.php',
      line: 10,
    });
    expect(graph.parameters.find(({ name }) => name === 'kernel.cache_dir').value).toBe('./var/cache/dev');
    expect(JSON.stringify(graph)).not.toContain('/di-explorer-');
  });
});

test('two runs give the same graph, though each has a temporary folder of its own', async () => {
  const app = appWith();
  expect(await graphOf(app)).toEqual(await graphOf(app));
});

test('an alias keeps each hop, and its users', async () => {
  const graph = await graphOf(
    appWith(
      kernelThat(`
    $container->setAlias('first', 'second'); $container->setAlias('second', 'audit.clock');
    $container->register('user', 'ArrayObject')->addArgument(new DI\\Reference('first'));`),
    ),
  );
  expect([nodeOf(graph, 'first').target, nodeOf(graph, 'user').arguments[0].value.id]).toEqual(['second', 'first']);
});

describe('history', () => {
  test('names the extension that registered a service, and the pass that swapped its class', async () => {
    const graph = await graphOf(appWith());
    expect(nodeOf(graph, 'audit.clock').history.slice(0, 2)).toMatchObject([
      { action: 'registered', class: 'Acme\\Audit\\DependencyInjection\\AuditExtension', after: { class: 'DateTime' } },
      {
        action: 'changed',
        class: 'Acme\\Audit\\FreezeClockPass',
        before: { class: 'DateTime' },
        after: { class: 'DateTimeImmutable' },
      },
    ]);
    expect(lifeOf(graph, 'audit.ranked.inner')).toEqual([
      'registered AuditExtension',
      'decorated DecoratorServicePass',
      'inlined InlineServiceDefinitionsPass',
    ]);
    expect(lifeOf(graph, 'App\\Desk').slice(0, 3)).toEqual([
      'registered Kernel',
      'changed ResolveClassPass',
      'changed ResolveInstanceofConditionalsPass',
    ]);
  });

  test('sees a change inside an inline service', async () => {
    const graph = await graphOf(
      appWith({
        ...kernelThat(
          "$container->getDefinition('outer')->getArgument(0)->setClass('SplStack');",
          "protected function build(DI\\ContainerBuilder $container): void { $container->register('outer', 'ArrayObject')->addArgument(new DI\\Definition('SplQueue')); }",
        ),
      }),
    );
    const { before, after } = nodeOf(graph, 'outer').history[1];
    expect([before, after].map((side) => side.arguments[0].value.items[0].value.name)).toEqual([
      'SplQueue',
      'SplStack',
    ]);
  });

  test('is told by show, and passes lists the bundles’ ahead of Symfony’s', async () => {
    const app = appWith();
    const shown = await runCli(['--php', 'php', 'show', app, 'audit.clock']);
    expect(shown.stdout).toMatch(
      /Class swapped\n +by the pass FreezeClockPass +vendor\S+:10\n +- class: DateTime\n +\+ class: DateTimeImmutable/,
    );
    const { stdout } = await runCli(['passes', app, '--php', 'php']);
    expect(stdout).toMatch(
      /^Your code\n.*Kernel.*FreezeClockPass +pass +changed 1: audit.clock.*DecoratorServicePass/s,
    );
    expect((await runCli(['passes', app, 'FreezeClockPass', '--php', 'php'])).stdout).toContain(
      'audit.clock  Class swapped',
    );
  });

  test('loses its values in a snapshot', async () => {
    const app = appWith(kernelThat("$container->getDefinition('audit.clock')->addArgument('canary-in-a-pass');"));
    expect(JSON.stringify(nodeOf(await graphOf(app), 'audit.clock').history)).toContain('canary-in-a-pass');
    const { stdout } = await runCli(['snapshot', app, '--php', 'php', '-o', '-']);
    expect(stdout).toContain('FreezeClockPass');
    expect(stdout).not.toContain('canary');
    const snapshot = join(tempFolder({ 'app.json': stdout }), 'app.json');
    expect((await runCli(['show', snapshot, 'audit.clock'])).stdout).toContain('+ class: DateTimeImmutable');
  });
});

describe('a build that fails', () => {
  test('in one of Symfony’s checks is drawn whole, with the line of the reference', async () => {
    const app = appWith(servicesWith("['@audit.writer']", "['@audit.writr']"));
    const graph = await graphOf(app);
    expect(failureOf(graph)).toMatchObject({
      message: expect.stringContaining('has a dependency on a non-existent service "audit.writr"'),
      hint: expect.stringContaining('CheckExceptionOnInvalidReferenceBehaviorPass'),
      ids: ['App\\Desk'],
      source: { file: 'config/services.yaml', line: 12 },
    });
    expect(graph.chains[0].layers).toHaveLength(4);
    expect((await runCli(['lint', app, '--php', 'php'])).code).toBe(1);
  });

  test('in the app’s own pass is drawn as it stood, with the line that threw', async () => {
    const graph = await graphOf(
      appWith(kernelThat("$container->register('last.deed'); throw new \\LogicException('No.');")),
    );
    expect(failureOf(graph)).toMatchObject({ message: 'No.', source: { file: 'src/Kernel.php', line: 7 } });
    expect(graph.passes[graph.project.kernel.failedIn].class).toBe('App\\Kernel');
    expect(nodeOf(graph, 'audit.clock').class).toBe('DateTimeImmutable');
    expect(graph.chains[0].layers.map(({ priority }) => priority)).toEqual([-5, 20, 30, null]);
    expect(lifeOf(graph, 'audit.ranked.inner')).toEqual(['registered AuditExtension']);
    expect(lifeOf(graph, 'last.deed')).toEqual(['registered Kernel']);
    expect(graph.nodes.filter(({ kind }) => kind === 'missing')).toEqual([]);
  });

  test('in an extension names that extension', async () => {
    const graph = await graphOf(appWith({ 'config/packages/more.yaml': 'audit: {rnak: 1}' }));
    expect(failureOf(graph)).toMatchObject({
      message: expect.stringContaining('"rnak"'),
      hint: expect.stringContaining('AuditExtension'),
    });
  });

  test('on a file that does not parse shows the sources', async () => {
    const graph = await graphOf(appWith({ 'config/packages/more.yaml': 'audit:\n  rank: [1\n' }));
    expect(failureOf(graph).source.file).toBe('config/packages/more.yaml');
    expect(nodeOf(graph, 'App\\Desk').kind).toBe('service');
  });
});

describe('the kernel is found', () => {
  const renamed = {
    'src/Kernel.php': '<?php',
    'src/Shop/Core.php': APP_FILES['src/Kernel.php']
      .replace('App;', 'App\\Shop;')
      .replace('class Kernel', 'class Core'),
  };
  const config = { 'config/services.yaml': 'services: {}', ...renamed };

  test('by the class that bin/console builds', async () => {
    const app = appWith({
      ...config,
      'bin/console': "<?php\nuse App\\Shop\\Core as ShopKernel;\n// new OldKernel();\nnew ShopKernel('dev', true);",
    });
    expect(nodeOf(await graphOf(app), 'kernel').class).toBe('App\\Shop\\Core');
  });

  test.each(['inside', 'outside'])('in a file %s the project, with --kernel', async (place) => {
    const file = { 'kernel.php': '<?php return new App\\Shop\\Core($environment, $debug);' };
    const app = appWith({ ...config, ...file });
    const flags = [
      '--php',
      through(tempFolder()),
      '--env',
      'prod',
      '--kernel',
      join(place === 'inside' ? app : tempFolder(file), 'kernel.php'),
    ];
    const graph = await graphOf(app, flags);
    expect(graph.parameters.find(({ name }) => name === 'kernel.container_class').value).toBe(
      'App_Shop_CoreProdContainer',
    );
  });

  test('or else the message says how to name it', async () => {
    expect(failureOf(await graphOf(appWith(config))).message).toContain('--kernel FILE');
  });
});

describe('diff', () => {
  test('compares two builds', async () => {
    const changed = appWith({
      'config/packages/app.yaml': APP_FILES['config/packages/app.yaml'].replace('rank: 3', 'rank: 1'),
    });
    expect((await runCli(['diff', appWith(), changed, '--php', 'php'])).stdout).toContain('audit.ranked');
  });

  test('says that only the sources of a revision are compared', async () => {
    const app = appWith();
    commitAll(app);
    const { stderr, code } = await runCli(['diff', 'HEAD', '--php', 'php', '--exit-code'], { cwd: app });
    expect([code, stderr]).toEqual([0, expect.stringContaining('the sources alone are compared')]);
  });
});
