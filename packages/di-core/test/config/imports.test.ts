import { describe, expect, it } from 'vitest';
import { compileFiles, problemsOf } from '../support/projects.ts';

const service = (id) => `services:\n  ${id}: { class: A }\n`;
const compile = (imports, files, options) =>
  compileFiles({ 'config/services.yaml': `imports:\n  - ${imports}`, ...files }, options);
const idsOf = (graph) => graph.nodes.map((node) => node.id);
const TREE = {
  'config/more/b.yml': service('b'),
  'config/more/a.yaml': service('a'),
  'config/more/deep/c.yaml': service('c'),
  'config/more/README.md': 'Not config.',
};

it.each([
  ['more/*.yaml', ['a']],
  ['more/*.{yml,yaml}', ['a', 'b']],
  ['more/**/*.yaml', ['a', 'c']],
  ['more/', ['a', 'b', 'c']],
  ['%kernel.project_dir%/config/more/b.yml', ['b']],
  ['more/*.xml', []],
  ['more/[!a]*.{yml,yaml}', ['b']],
  ['more/**', ['a', 'b']],
])('imports %s', (resource, ids) => {
  const graph = compile(`{ resource: '${resource}' }`, TREE);
  expect([idsOf(graph), graph.diagnostics]).toEqual([ids, []]);
});

it('reads a file as the type that the import names', () => {
  const graph = compile('{ resource: settings.conf, type: ini }', { 'config/settings.conf': '[parameters]\na = 1' });
  expect(graph.parameters.at(-1)).toMatchObject({ name: 'a', value: 1, source: { file: 'config/settings.conf' } });
});

it("finds a file through one of the project's own bundles", () => {
  const graph = compile("'@ShopBundle/Resources/a.yml'", {
    'src/Shop/ShopBundle.php': '<?php',
    'src/Shop/Resources/a.yml': service('a'),
  });
  expect(idsOf(graph)).toEqual(['a']);
});

it('overlooks a missing file with not_found, and a broken one only with true', () => {
  const broken = { 'config/broken.yaml': 'services: [' };
  expect(problemsOf(compile('{ resource: gone.yaml, ignore_errors: not_found }'))).toEqual([]);
  expect(problemsOf(compile('{ resource: broken.yaml, ignore_errors: true }', broken))).toEqual([]);
  expect(problemsOf(compile('{ resource: broken.yaml, ignore_errors: not_found }', broken))).toEqual([
    'error syntax-error config/broken.yaml:1',
  ]);
});

it('suggests the file that was meant', () => {
  expect(compile('more/a.yml', { 'config/more/a.yaml': '' }).diagnostics).toMatchObject([
    { severity: 'error', code: 'missing-import', hint: 'Did you mean "a.yaml"?', source: { line: 2 } },
  ]);
});

it('only warns of a file in a vendor folder that is not installed', () => {
  const imports = '../vendor/acme/shop/services.yaml';
  expect(problemsOf(compile(imports))).toEqual(['warning missing-import config/services.yaml:2']);
  expect(problemsOf(compile(imports, {}, { strict: true }))).toEqual(['error missing-import config/services.yaml:2']);
});

it('names the whole circle of imports, and keeps what the files declare', () => {
  const graph = compile('a.yaml', { 'config/a.yaml': `imports: [services.yaml]\n${service('a')}` });
  expect(graph.diagnostics[0].message).toContain('config/services.yaml → config/a.yaml → config/services.yaml');
  expect(idsOf(graph)).toEqual(['a']);
});

it.each(['none/*.yaml', '*.xml'])('refuses %s, which names no folder that exists', (resource) => {
  expect(problemsOf(compile(`{ resource: '${resource}' }`))).toEqual(['error missing-import config/services.yaml:2']);
  expect(problemsOf(compile(`{ resource: '${resource}', ignore_errors: not_found }`))).toEqual([]);
});

describe('the order of files', () => {
  const names = ['v10.yaml', 'v2.yaml', 'v02.yaml', 'v2/x.yaml', 'v2-b/x.yaml'];
  const files = Object.fromEntries(names.map((name) => [`config/more/${name}`, service(name)]));
  const lock = (version) => JSON.stringify({ packages: [{ name: 'symfony/dependency-injection', version }] });

  it.each([
    ['more/*.yaml', '7.4', 'v02.yaml v2.yaml v10.yaml'],
    ['more/*.yaml', '3.4', 'v02.yaml v10.yaml v2.yaml'],
    ['more/**/*.yaml', '7.4', 'v02.yaml v2/x.yaml v2-b/x.yaml v2.yaml v10.yaml'],
    ['more/**/*.yaml', '5.4', 'v02.yaml v10.yaml v2-b/x.yaml v2.yaml v2/x.yaml'],
    ['more/', '7.4', 'v02.yaml v10.yaml v2/x.yaml v2-b/x.yaml v2.yaml'],
  ])('of %s on %s', (resource, version, order) => {
    const graph = compile(`{ resource: '${resource}' }`, { ...files, 'composer.lock': lock(version) });
    expect(idsOf(graph).join(' ')).toBe(order);
  });
});

it('shows a template whose file is missing, which is an error only where the container is whole', () => {
  const template = { 'config/local.yaml.dist': service('a') };
  const graph = compile('local.yaml', template);
  expect([idsOf(graph), problemsOf(graph)]).toEqual([['a'], ['info missing-import config/services.yaml:2']]);
  expect(problemsOf(compile('local.yaml', template, { strict: true }))).toEqual([
    'error missing-import config/services.yaml:2',
  ]);
  expect(idsOf(compile('{ resource: local.yaml, ignore_errors: not_found }', template))).toEqual([]);
});

it('keeps what a file declares before the error that ignore_errors hides', () => {
  const text = `${service('before')}  wrong: { clas: A }\n  after: { class: A }\n`;
  expect(idsOf(compile('{ resource: a.yaml, ignore_errors: true }', { 'config/a.yaml': text }))).toEqual(['before']);
});

it('loads config/packages in natural order too', () => {
  const packages = { 'config/packages/9.yaml': service('nine'), 'config/packages/10.yaml': service('ten') };
  expect(idsOf(compileFiles({ 'config/services.yaml': '', ...packages }))).toEqual(['nine', 'ten']);
});
