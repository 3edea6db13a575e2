import { describe, expect, test } from 'vitest';
import { graphSchema } from '../../src/graph/schema.ts';
import { findProjects } from '../../src/projects/index.ts';
import { chainsOf, dumpXml, openDump, prioritiesOf } from '../support/dumps.ts';
import { argumentsOf, compileFiles, nodeOf, problemsOf, withFolder } from '../support/projects.ts';

const uses = (id: string) => `<argument type="service" id="${id}"/>`;

describe('recognising a dump', () => {
  const xml = dumpXml('<service id="a" class="A"/>').replace('>dev<', '>staging<');

  test('goes by content, and takes the environment from it', () => {
    const [project] = withFolder({ 'copy.xml': xml }, (folder) => findProjects(`${folder}/copy.xml`));
    expect(project).toMatchObject({ kind: 'dump', environments: ['staging'] });
  });

  test('opens a folder that holds nothing else', () => {
    expect(compileFiles({ 'copy.xml': xml }).project).toMatchObject({ kind: 'dump', sources: [{ kind: 'dump' }] });
  });

  test('leaves it out of a folder of config files', () => {
    const graph = compileFiles({ 'copy.xml': xml, 'services.yaml': 'services: {b: {class: B}}' });
    expect(graph.nodes.map(({ id }) => id)).toEqual(['b']);
  });
});

describe('values', () => {
  test('reads every kind that Symfony writes', () => {
    const graph = openDump(
      dumpXml(
        `<service id="a" class="A" public="true" lazy="true" shared="false" constructor="make">
          <tag name="fast" priority="3">named</tag>
          <tag name="nested"><attribute name="list"><attribute name="0">x</attribute></attribute></tag>
          <argument>12</argument><argument type="string">12</argument><argument>%formats%</argument>
          <argument type="service_closure" id="b"/><argument type="tagged_iterator" tag="rule"/>
          <argument type="constant">Suit::Hearts</argument><argument type="binary">AWE=</argument>
          <argument type="service"><service class="Inline">${uses('b')}</service></argument>
          <deprecated package="acme" version="2">"%service_id%" is old.</deprecated>
        </service>
        <service id="b" class="B"><tag name="rule"/></service>
        <service id="c" class="C"><tag name="rule" priority="5"/></service>`,
        '<parameter key="formats" type="collection"><parameter>%level%: %env(TEXT)%</parameter></parameter>',
      ),
    );
    expect(argumentsOf(graph, 'a')).toMatchObject([
      12,
      '12',
      { kind: 'array', items: [{ value: '%level%: %env(TEXT)%' }] },
      { id: 'b', as: 'closure' },
      { kind: 'iterator', items: [{ value: { id: 'c' } }, { value: { id: 'b' } }] },
      { kind: 'enum', name: 'Suit::Hearts' },
      '\x01a',
      { id: '.anonymous.a.1' },
    ]);
    expect(nodeOf(graph, 'a')).toMatchObject({
      lazy: true,
      shared: false,
      factory: { class: 'A', method: 'make' },
      deprecated: { package: 'acme', message: '"a" is old.' },
      tags: [
        { name: 'named', attributes: { name: 'fast', priority: 3 } },
        { name: 'nested', attributes: { list: ['x'] } },
      ],
      origins: { class: { kind: 'dump' } },
    });
    expect(graphSchema.safeParse(graph).error).toBeUndefined();
  });

  test.each([
    ['/srv/app', '/srv/app/var/data.db', './var/data.db'],
    ['/srv/app', 'sqlite:////srv/app/data.db', 'sqlite:///./data.db'],
    ['/srv/app', '_/srv/app.App_KernelDevDebugContainer', '_..App_KernelDevDebugContainer'],
    ['/srv/app', '/srv/application', '/srv/application'],
    ['/app', '/app/templates', './templates'],
    ['/app', '/app/login', '/app/login'],
    ['C:\\My Sites\\shop', 'C:\\My Sites\\shop\\var/cache\\dev', './var/cache/dev'],
    ['C:\\My Sites\\shop', 'C:/My Sites/shop/public', './public'],
  ])('with the project in %s, %s reads as %s', (folder, written, expected) => {
    const graph = openDump(dumpXml(`<service id="a" class="A"><argument>${written}</argument></service>`, '', folder));
    expect(argumentsOf(graph, 'a')).toEqual([expected]);
  });

  test('leaves out excluded classes and the parents that autoconfiguration makes', () => {
    const graph = openDump(
      dumpXml(`<service id="App\\Entity" abstract="true"><tag name="container.excluded"/></service>
        <service id=".instanceof.Rule.0.a" abstract="true"/><service id=".abstract.instanceof.a" abstract="true"/>`),
    );
    expect(graph.nodes.map(({ id }) => id)).toEqual(['service_container']);
  });

  test('takes services as public where the dump marks the private ones', () => {
    const xml = dumpXml('<service id="a" class="A"/><service id="b" class="B" public="false"/>');
    const graph = openDump(xml.replace(' public="true"', ''));
    expect([nodeOf(graph, 'a').public, nodeOf(graph, 'b').public]).toEqual([true, undefined]);
  });
});

describe('chains', () => {
  const layers = (mark: string, innerId = 'retry.inner') => `
    <service id="log" class="Log">${mark}${uses('retry')}</service>
    <service id="retry" class="Retry">${uses(innerId)}</service>
    <service id="${innerId}" class="Smtp"/>
    <service id="Mailer" alias="log"/><service id="mailer" alias="log"/><service id="log.inner" alias="retry"/>`;

  test.each([
    ['with the id and the inner id', '<tag name="container.decorator" id="mailer" inner="retry.inner"/>'],
    ['with the id alone, as in 5.4', '<tag name="container.decorator" id="mailer"/>'],
    ['with no tag, as in 4.4', ''],
  ])('are rebuilt %s', (_, mark) => {
    const graph = openDump(dumpXml(layers(mark)));
    expect(chainsOf(graph)).toEqual({ mailer: ['log', 'retry', 'retry.inner'] });
    expect(prioritiesOf(graph, 'mailer')).toEqual([null, null, null]);
    expect(nodeOf(graph, 'retry.inner').declaredId).toBe('mailer');
    expect(argumentsOf(graph, 'log')).toMatchObject([{ id: 'log.inner' }]);
  });

  test('follow an inner name that the tag records', () => {
    const graph = openDump(dumpXml(layers('<tag name="container.decorator" id="mailer" inner="plain"/>', 'plain')));
    expect(chainsOf(graph)).toEqual({ mailer: ['log', 'retry', 'plain'] });
  });

  test('name the other candidates where an alias was decorated', () => {
    const graph = openDump(
      dumpXml(`<service id="mailer.log" class="Log"/><service id="smtp" class="Smtp"/>
        <service id="App\\Mailer" alias="mailer.log"/><service id="mailer" alias="mailer.log"/>
        <service id="mailer.log.inner" alias="smtp"/>`),
    );
    expect(graph.chains).toMatchObject([{ id: 'mailer', alternativeIds: ['App\\Mailer'] }]);
    expect(chainsOf(graph).mailer).toEqual(['mailer.log', 'smtp']);
  });

  test('are not made of an inner id whose decorator is gone', () => {
    expect(openDump(dumpXml('<service id="gone.inner" class="A"/>')).chains).toEqual([]);
  });
});

describe('use', () => {
  const xml = dumpXml(`<service id="base" abstract="true"/>
    <service id="App\\Front" class="App\\Front" public="true">${uses('helper')}</service>
    <service id="helper" class="Acme\\Shop\\Helper"/>
    <service id="spare" class="Symfony\\Component\\HttpKernel\\Spare">${uses('absent')}</service>`);

  test('tells what is unused, and whose each service is', () => {
    const graph = openDump(xml);
    expect(graph.nodes.filter((node) => node.unused).map(({ id }) => id)).toEqual(['spare']);
    expect(nodeOf(graph, 'absent').kind).toBe('missing');
    expect(graph.diagnostics).toEqual([]);
    expect(nodeOf(graph, 'App\\Front').provider).toBe('app');
    expect(nodeOf(graph, 'helper')).toMatchObject({ provider: 'vendor', package: 'acme/shop-bundle' });
    expect(nodeOf(graph, 'spare').package).toBe('symfony/http-kernel');
  });

  test('takes parents and inlining from the compiler log', () => {
    const log = `Pass: Resolving inheritance for ".abstract.instanceof.helper" (parent: base).
Pass: Resolving inheritance for "helper" (parent: .instanceof.Rule.0.helper).
Pass: Inlined service "helper" to "App\\Front".
Pass: Removed service "helper"; reason: unused.`.replaceAll('\n', '\r\n');
    const helper = nodeOf(openDump(xml, log), 'helper');
    expect([helper.parent, helper.inlinedInto, helper.unused]).toEqual(['base', ['App\\Front'], undefined]);
  });

  test('warns of what Symfony goes on to refuse', () => {
    const graph = openDump(
      dumpXml(`<service id="a" class="A" public="true">${uses('mailr')}${uses('mailer')}</service>
        <service id="mailer" class="M"><tag name="container.error" message="Cannot autowire service."/></service>`),
    );
    expect(graph.diagnostics).toMatchObject([
      { severity: 'warning', code: 'missing-service', hint: expect.stringContaining('"mailer"') },
      { severity: 'warning', code: 'autowire-failed', ids: ['mailer'] },
    ]);
  });

  test('a dump that is cut off names the line, draws what it has, and calls nothing unused', () => {
    const graph = openDump(xml.slice(0, xml.indexOf('id="absent"')));
    expect(problemsOf(graph)).toEqual(['error syntax-error App_KernelDevDebugContainer.xml:17']);
    expect(graph.diagnostics[0].message).toContain('cut off');
    expect(nodeOf(graph, 'helper').kind).toBe('service');
    expect(graph.nodes.filter((node) => node.unused)).toEqual([]);
  });
});
