import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { findProjects } from '../../src/projects/index.ts';
import { compileFiles, nodeOf, withFolder } from '../support/projects.ts';

const client = (name: string) => `services:\n  client: { class: ${name} }`;

test('a file that is named after an environment belongs to it', () => {
  const files = { 'post.yaml': client('Real'), 'post_test.yaml': client('Fake') };
  expect(withFolder(files, (folder) => findProjects(folder)[0].environments)).toEqual(['dev', 'test']);
  expect(nodeOf(compileFiles(files), 'client').class).toBe('Real');
  expect(nodeOf(compileFiles(files, { environment: 'test' }), 'client').class).toBe('Fake');
});

test.each([
  [{ 'custom/plugins/Gift/services.yaml': client('Plugin') }],
  [{ 'gift/composer.json': '{"type": "sylius-plugin"}', 'gift/src/services.yaml': client('Plugin') }],
])('a plugin loads after everything else', (plugin) => {
  expect(nodeOf(compileFiles({ ...plugin, 'src/services.yaml': client('Core') }), 'client').class).toBe('Plugin');
});

test.each(['tests', 'docs'])('nothing under %s/ is the project or a part of it', (name) => {
  const files = { 'lib/services.yaml': client('Real'), [`${name}/app/config/services.yaml`]: client('Sample') };
  withFolder(files, (folder) => expect(findProjects(folder).map((it) => it.name)).toEqual([basename(folder)]));
  expect(nodeOf(compileFiles(files), 'client').class).toBe('Real');
});
