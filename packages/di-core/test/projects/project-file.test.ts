import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { PROJECT_FILE_SHAPE } from '../../src/projects/project-file/project-file.ts';
import { compileFiles, compilePath, nodeOf, problemsOf, withFolder } from '../support/projects.ts';

const service = (id: string) => `services:\n  ${id}: { class: ArrayObject }`;
const decorator = (id: string) => `services:\n  ${id}: { class: ArrayObject, decorates: mailer }`;
const layersOf = (graph) => graph.chains[0].layers.map((layer) => layer.service);
const app = { 'config/services.yaml': service('mailer') };

describe('di-explorer.yaml', () => {
  test('includes further files after all others, and none twice', () => {
    const graph = compileFiles({
      'config/services.yaml': `${service('mailer')}\n  first: { class: ArrayObject, decorates: mailer }`,
      'config/extra/a.yaml': decorator('last'),
      'config/extra/routes.yaml': 'home: { path: / }',
      'di-explorer.yaml': 'include: config/**/*.yaml',
    });
    expect(layersOf(graph)).toEqual(['last', 'first', 'first.inner']);
    expect(nodeOf(graph, 'first').replaced).toBeUndefined();
    expect(graph.diagnostics).toEqual([]);
  });

  test('orders packages, and leaves out one that it excludes', () => {
    const graph = compileFiles({
      'base.yaml': service('mailer'),
      'plugins/A/services.yaml': decorator('a'),
      'plugins/B/services.yaml': decorator('b'),
      'plugins/C/services.yaml': decorator('c'),
      'di-explorer.yaml': 'order: [B, A]\nexclude: [./plugins/C/]',
    });
    expect(layersOf(graph)).toEqual(['a', 'b', 'b.inner']);
  });

  test('keeps an excluded file out, also where another imports it', () => {
    const graph = compileFiles({
      'config/services.yaml': `imports: [{ resource: old.yaml }]\n${service('mailer')}`,
      'config/old.yaml': service('old'),
      'di-explorer.yaml': 'exclude: "**/old.*"',
    });
    expect(graph.nodes.map((node) => node.id)).toEqual(['mailer']);
  });

  test('gives tags for an attribute, with its arguments', () => {
    const graph = compileFiles({
      'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
      'config/services.yaml': 'services:\n  App\\Job: { autoconfigure: true }',
      'src/AsJob.php': '<?php namespace App; #[\\Attribute] class AsJob { function __construct($queue) {} }',
      'src/Job.php': "<?php namespace App; #[AsJob('slow')] class Job { #[AsJob(queue: 'fast')] function run() {} }",
      'di-explorer.yaml': 'attributes:\n  App\\AsJob: app.job',
    });
    expect(nodeOf(graph, 'App\\Job').tags.map(({ name, attributes }) => [name, attributes])).toEqual([
      ['app.job', { queue: 'slow' }],
      ['app.job', { queue: 'fast', method: 'run' }],
    ]);
  });

  test.each([
    ['wiht: x', 1, 'Did you mean "with"?'],
    ['\nwith: [../nowhere-at-all]', 2, 'does not exist'],
    ['include:\n  - config/none.yaml', 2, 'names no service file'],
    ['exclude: { a: b }', 1, 'takes a string'],
    ['order: [Nobody]', 1, 'is named "Nobody"'],
    ['attributes: [a]', 1, 'must be a map'],
    ['- a', 1, 'must be a map'],
    ['php: php', 1, 'has no key "php"'],
  ])('locates the mistake in %j, and reads the project all the same', (text, line, words) => {
    const graph = compileFiles({ ...app, 'di-explorer.yaml': text });
    expect(problemsOf(graph)).toEqual([`error invalid-config di-explorer.yaml:${line}`]);
    expect(`${graph.diagnostics[0].message} ${graph.diagnostics[0].hint}`).toContain(words);
    expect(nodeOf(graph, 'mailer').kind).toBe('service');
  });

  test('may be empty', () => {
    expect(compileFiles({ ...app, 'di-explorer.yaml': '# nothing yet\n' }).diagnostics).toEqual([]);
  });

  test('has the JSON Schema of its reader (`npm run schema` writes it)', async () => {
    const $schema = 'https://json-schema.org/draft/2020-12/schema';
    const schema = { $schema, title: 'di-explorer.yaml', ...PROJECT_FILE_SHAPE.schema };
    const path = join(import.meta.dirname, '../../schema/di-explorer.schema.json');
    await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(path);
    const isValid = new Ajv2020().compile(schema);
    expect(isValid({ with: '../shop', order: ['A', 'B'], attributes: { 'App\\AsJob': ['job'] } })).toBe(true);
    expect(isValid({ wiht: [] })).toBe(false);
  });
});

describe('what is read beside a project', () => {
  const files = {
    'mine/services.yaml': decorator('mine'),
    'theirs/services.yaml': `${decorator('theirs')}\n  mailer: { class: ArrayObject }`,
  };

  test.each(['theirs', 'theirs/services.yaml'])('%s loads first, as vendor code', (path) => {
    const graph = withFolder(files, (folder) => compilePath(join(folder, 'mine'), { with: [join(folder, path)] }));
    expect(layersOf(graph)).toEqual(['mine', 'theirs', 'theirs.inner']);
    expect(['mine', 'theirs'].map((id) => nodeOf(graph, id).provider)).toEqual(['app', 'vendor']);
  });

  test('is named by `with` too', () => {
    const stated = { ...files, 'mine/di-explorer.yaml': 'with: ../theirs' };
    const graph = withFolder(stated, (folder) => compilePath(join(folder, 'mine')));
    expect(nodeOf(graph, 'theirs').source.file).toBe('../theirs/services.yaml');
  });

  test('is not read outside the readable folders', () => {
    const stated = { ...files, 'mine/di-explorer.yaml': 'with: ../theirs' };
    const graph = withFolder(stated, (folder) =>
      compilePath(join(folder, 'mine'), { readableFolders: [join(folder, 'mine')] }),
    );
    expect(layersOf(graph)).toEqual(['mine', 'mine.inner']);
  });
});
