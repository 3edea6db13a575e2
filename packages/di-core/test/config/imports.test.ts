import { expect, it } from 'vitest';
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
  ['none/*.yaml', []],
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
