import { describe, expect, it } from 'vitest';
import { compileYaml, nodeOf } from '../../../support/projects.ts';

const YAML = `services:
  app.mailer: { class: A }
  typo: { class: A, public: true, arguments: ['@app.mialer'] }
  foreign: { class: A, public: true, arguments: ['@logger', '%bundle.setting%'] }
  child: { parent: bundle.base }
  outer: { class: A, decorates: router, arguments: ['@.inner'] }
  idle: { class: A, arguments: ['@gone'] }
`;
const problems = (graph) => graph.diagnostics.map(({ severity, code, source }) => `${severity} ${code} ${source.line}`);

describe('in a part of a container', () => {
  const graph = compileYaml(YAML, {});

  it('takes an unknown id for an external service, and warns only of a near match', () => {
    expect(nodeOf(graph, 'logger').kind).toBe('external');
    expect(problems(graph)).toEqual(['warning missing-service 3']);
    expect(graph.diagnostics[0].hint).toBe('Did you mean "app.mailer"?');
  });

  it('renames a decorated external service like any other', () => {
    expect(nodeOf(graph, 'outer.inner')).toMatchObject({ kind: 'external', declaredId: 'router' });
  });

  it('guesses nothing: no class from an unseen parent, no value for an unseen parameter, nothing unused', () => {
    expect(nodeOf(graph, 'child')).toMatchObject({ class: null, incomplete: true });
    expect(nodeOf(graph, 'foreign').arguments[1]).toMatchObject({ value: { kind: 'unknown' } });
    expect(graph.nodes.filter((node) => node.unused)).toEqual([]);
  });
});

it('in a whole container, reports every problem in one run, but no error inside an unused service', () => {
  expect(problems(compileYaml(YAML))).toEqual([
    'error missing-service 3',
    'error missing-parameter 4',
    'error missing-service 4',
    'error missing-parent 5',
    'error missing-decorated 6',
    'info missing-service 7',
  ]);
});

it.each([
  [`abstract: true, arguments: [!service_locator { key: '@base' }]`, ['error abstract-reference 4']],
  [`abstract: true, arguments: [!service_locator { key: '@?to_base' }]`, ['error abstract-reference 4']],
  [`synthetic: true, arguments: [!service_locator { key: '@base' }]`, ['error abstract-reference 4']],
  [`abstract: true, arguments: [!service_locator { key: '@gone' }]`, []],
  [`abstract: true, arguments: [{ key: '@base' }], tags: [container.service_locator]`, []],
  [`abstract: true, arguments: ['@base']`, []],
])('in a service that is never built, refuses only an abstract entry of a locator argument: %s', (holder, expected) => {
  const graph = compileYaml(`services:
  base: { class: A, abstract: true }
  to_base: '@base'
  holder: { class: A, ${holder} }
`);
  expect(problems(graph)).toEqual(expected);
});

it('refuses a tagged locator that decoration has led to an abstract service, also inside an abstract one', () => {
  const graph = compileYaml(`services:
  member: { class: A, tags: [one] }
  base: { class: A, abstract: true, decorates: member, arguments: [!tagged_locator one] }
`);
  expect(problems(graph)).toEqual(['error abstract-reference 3']);
});

it.each([
  ['{ alias: first, public: true }', 'error'],
  ['{ class: A, decorates: first }', 'error'],
  ['{ alias: first }', 'warning'],
])('follows private hops to a missing service from %s: %s', (start, severity) => {
  const graph = compileYaml(`services:
  start: ${start}
  first: '@second'
  second: '@gone'
`);
  expect(problems(graph)).toEqual([`${severity} missing-service 4`]);
});
