import { describe, expect, it } from 'vitest';
import { argumentsOf, compileFiles, nodeOf } from '../../support/projects.ts';

function compileOn(version, yaml) {
  const lock = { packages: [{ name: 'symfony/dependency-injection', version: `v${version}.0` }] };
  return compileFiles({ 'config/services.yaml': yaml, ...(version && { 'composer.lock': JSON.stringify(lock) }) });
}
const severities = (graph) => graph.diagnostics.map(({ severity }) => severity);

const SYMFONY_2 = `
parameters:
  mailer.class: Acme\\Mailer
services:
  factory: { class: Acme\\Factory }
  mailer:
    class: %mailer.class%
    scope: prototype
    factory_service: factory
    factory_method: create
    arguments: [@factory, %mailer.class%]
`;

describe('the version in composer.lock chooses the meaning', () => {
  it.each(['2.8', undefined])("reads Symfony 2's spellings on %s", (version) => {
    const graph = compileOn(version, SYMFONY_2);
    expect(graph.diagnostics).toEqual([]);
    expect(nodeOf(graph, 'mailer')).toMatchObject({
      class: 'Acme\\Mailer',
      shared: false,
      factory: { service: 'factory', method: 'create' },
    });
    expect(argumentsOf(graph, 'mailer')).toEqual([{ kind: 'reference', id: 'factory' }, 'Acme\\Mailer']);
  });

  it('refuses them on a current Symfony, each on its line', () => {
    const { diagnostics } = compileOn('7.1', SYMFONY_2);
    expect(diagnostics.map(({ severity, source }) => `${severity} ${source.line}`)).toEqual(
      [7, 8, 9, 10, 11, 11].map((line) => `error ${line}`),
    );
  });

  it.each([
    ['3.4', true],
    ['4.0', undefined],
    [undefined, undefined],
  ])('on %s, public by default is %s', (version, isPublic) => {
    const graph = compileOn(version, "services: { a: { class: A }, b: '@a' }");
    expect(graph.nodes.map((node) => node.public)).toEqual([isPublic, isPublic]);
  });

  it('matches ids in any case before 4.0', () => {
    const yaml = "services: { Mailer: { class: A }, user: { class: B, arguments: ['@mailer'] } }";
    expect(argumentsOf(compileOn('3.4', yaml), 'user')[0].id).toBe('Mailer');
    expect(argumentsOf(compileOn('4.0', yaml), 'user')[0].id).toBe('mailer');
  });

  it('takes a key that no version has for an error, unless Symfony is newer than we know', () => {
    const yaml = 'services: { a: { class: A, teleport: true } }';
    expect([undefined, '8.2', '8.3'].flatMap((version) => severities(compileOn(version, yaml)))).toEqual([
      'error',
      'error',
      'warning',
    ]);
  });

  it.each([
    ['true', { message: 'The service "a" is deprecated.' }],
    ['~', { message: 'The service "a" is deprecated.' }],
    ["'Drop %service_id%.'", { message: 'Drop a.' }],
    ["{ package: acme/shop, version: '1.2' }", { package: 'acme/shop', version: '1.2' }],
  ])('reads "deprecated: %s" on 5.0', (written, deprecated) => {
    const graph = compileOn('5.0', `services: { a: { class: A, deprecated: ${written} } }`);
    expect(graph).toMatchObject({ nodes: [{ deprecated }], diagnostics: [] });
  });

  it('wants a package and a version in a deprecation since 6.0', () => {
    expect(severities(compileOn('6.0', 'services: { a: { class: A, deprecated: true } }'))).toEqual(['error']);
  });
});
