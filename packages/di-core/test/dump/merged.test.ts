import { describe, expect, test } from 'vitest';
import { BUNDLE, chainsOf, compileMerged, DUMP, dumpXml, prioritiesOf } from '../support/dumps.ts';
import { argumentsOf, compileFiles, nodeOf, problemsOf } from '../support/projects.ts';

const SERVICES = 'config/services.yaml';
const CHAIN = `
  <service id="outer" class="Outer"><tag name="container.decorator" id="mailer"/></service>
  <service id="retry" class="Retry"/><service id="retry.inner" class="Smtp"/>
  <service id="mailer" alias="outer"/><service id="outer.inner" alias="retry"/>`;
const layer = (id: string, priority: number, decorates = 'mailer') =>
  `services:\n  ${id}: {decorates: ${decorates}, decoration_priority: ${priority}}`;
const withBundle = (files: Record<string, string>, dump = dumpXml(CHAIN)) =>
  compileFiles({
    [SERVICES]: 'services: ~',
    [DUMP]: dump,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`${BUNDLE}/${name}`, text])),
  });

describe('finding the dump', () => {
  const app = { [SERVICES]: 'services: {a: {class: A, arguments: ["@Symfony\\\\Component\\\\Lock\\\\Factory"]}}' };

  test('without one, the project names the command that makes it, and nodes still have providers', () => {
    const graph = compileFiles(app);
    expect(graph.project.dump).toEqual({ status: 'missing', command: 'php bin/console cache:clear' });
    expect(graph.nodes).toMatchObject([{ provider: 'app' }, { provider: 'vendor', package: 'symfony/lock' }]);
    expect(compileFiles(app, { environment: 'prod' }).project.dump.command).toBe(
      'APP_DEBUG=1 php bin/console cache:clear --env=prod',
    );
  });

  test('takes the one of the environment, in a folder with a suffix too', () => {
    const file = 'var/cache/dev_h42/ShopDevDebugContainer.xml';
    const other = { 'var/cache/develop/ShopDevelopDebugContainer.xml': dumpXml('').replace('>dev<', '>develop<') };
    expect(compileFiles({ [SERVICES]: '', [file]: dumpXml(''), ...other }).project.dump).toMatchObject({
      status: 'fresh',
      file,
    });
    expect(compileFiles({ [SERVICES]: '', ...other }).project.dump.status).toBe('missing');
  });

  test('one that is cut off is an error, and the sources are shown', () => {
    const graph = compileFiles({ ...app, [DUMP]: dumpXml(CHAIN).slice(0, -90) });
    expect(problemsOf(graph)).toEqual([`error syntax-error ${DUMP}:17`]);
    expect(graph.project.dump).toMatchObject({ status: 'missing', file: DUMP });
    expect(nodeOf(graph, 'a').kind).toBe('service');
  });
});

describe("the app's files", () => {
  const app = {
    [SERVICES]: `parameters: {rate: 5}
services:
  base: {abstract: true, calls: [[setRate, ['%rate%']]]}
  tax: {class: Tax, parent: base, arguments: ['@old']}
  old: '@mailer'
  own: {class: Own, decorates: mailer, decoration_priority: 7, arguments: ['@.inner']}`,
  };
  const bundle = `services:
  mailer: {class: Smtp, tags: [sender]}
  retry: {class: Retry, decorates: mailer, arguments: ['@.inner']}`;
  const graph = compileMerged(app, app, bundle);

  test('give back priorities, parents, lines and alias hops', () => {
    expect(graph.project.dump.status).toBe('fresh');
    expect(prioritiesOf(graph, 'mailer')).toEqual([0, 7, null]);
    expect(nodeOf(graph, 'tax')).toMatchObject({
      parent: 'base',
      source: { file: SERVICES, line: 4 },
      provider: 'app',
      arguments: [{ value: { id: 'old' } }],
      calls: [{ origin: { kind: 'parent', via: 'base' }, arguments: [{ value: 5, written: '%rate%' }] }],
    });
    expect(nodeOf(graph, 'old').target).toBe('mailer');
  });

  test("stand beside the bundle's, which tell whose tag a decorator took", () => {
    expect(nodeOf(graph, 'own.inner')).toMatchObject({
      source: { file: `${BUNDLE}/services.yaml`, line: 2 },
      package: 'acme/shop-bundle',
      movedTags: [{ name: 'sender' }],
    });
    expect(nodeOf(graph, 'retry').tags[0].origin).toMatchObject({ kind: 'decoration', via: 'mailer' });
    expect(graph.project.sources.map(({ kind }) => kind).sort()).toEqual(['config', 'dump', 'vendor-config']);
  });

  test('list the definition of a bundle that they replace', () => {
    const replacing = compileFiles({
      [SERVICES]: 'services: {tax: {class: Tax}}',
      [`${BUNDLE}/tax.yaml`]: 'services: {tax: {class: PlainTax}}',
      [DUMP]: dumpXml('<service id="tax" class="Tax"/>'),
    });
    expect(nodeOf(replacing, 'tax')).toMatchObject({ provider: 'app', replaced: [{ class: 'PlainTax' }] });
  });

  test('need no path of the machine that wrote the dump', () => {
    const windows = compileFiles({
      [SERVICES]: "services: {a: {class: A, arguments: ['%kernel.project_dir%/var/x']}}",
      [`${BUNDLE}/a.yaml`]: layer('retry', 4),
      [DUMP]: dumpXml(
        `${CHAIN}<service id="a" class="A"><argument>D:\\www\\app/var/x</argument></service>`,
        '',
        'D:\\www\\app',
      ),
    });
    expect(windows.project.dump.status).toBe('fresh');
    expect(argumentsOf(windows, 'a')).toEqual(['./var/x']);
    expect(prioritiesOf(windows, 'mailer')).toEqual([null, 4, null]);
    expect(JSON.stringify(windows)).not.toContain('www');
  });
});

describe("a bundle's files", () => {
  test('add no id, and their problems are not reported', () => {
    const graph = withBundle({ 'a.yaml': 'services: {unloaded: {class: A, colour: red}}' });
    expect(graph.nodes.map(({ id }) => id)).not.toContain('unloaded');
    expect(graph.diagnostics).toEqual([]);
    expect(graph.project.sources.map(({ kind }) => kind)).not.toContain('vendor-config');
  });

  test('are chosen by the decoration that fits', () => {
    const graph = withBundle({ 'a.yaml': layer('retry', 1, 'other'), 'b.yaml': layer('retry', 2) });
    expect(prioritiesOf(graph, 'mailer')).toEqual([null, 2, null]);
    expect(nodeOf(graph, 'retry').source.file).toBe(`${BUNDLE}/b.yaml`);
  });

  test('leave the priority unknown where two fit and disagree', () => {
    const graph = withBundle({ 'a.yaml': layer('retry', 1), 'b.yaml': layer('retry', 2) });
    expect(prioritiesOf(graph, 'mailer')).toEqual([null, null, null]);
  });

  test("leave priorities unknown that the dump's order belies", () => {
    const graph = withBundle({ 'a.yaml': layer('outer', 9), 'b.yaml': layer('retry', 2) });
    expect(chainsOf(graph).mailer).toEqual(['outer', 'retry', 'retry.inner']);
    expect(prioritiesOf(graph, 'mailer')).toEqual([null, null, null]);
  });

  test('cannot point two aliases at each other', () => {
    const dump = dumpXml('<service id="s" class="S"/><service id="a" alias="s"/><service id="b" alias="s"/>');
    const graph = withBundle({ 'a.yaml': "services: {a: '@b'}", 'b.yaml': "services: {b: '@a'}" }, dump);
    expect([nodeOf(graph, 'a').target, nodeOf(graph, 'b').target]).toEqual(['s', 's']);
  });
});
