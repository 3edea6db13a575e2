import { mkdirSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { runCli } from '../run-cli.ts';
import { tempFolder } from '../temp-folder.ts';
import { writeFiles } from '../write-files.ts';

const APP = {
  'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
  'config/services.yaml': `imports: [{ resource: ../extra/local.yaml, ignore_errors: true }, { resource: linked.yaml }]
services: { _defaults: { autowire: true }, App\\: { resource: ../src/ } }`,
  'one.yaml': 'parameters: { linked: 1 }',
  'two.yaml': 'parameters: { linked: 2 }',
  'src/Aaa.php': '<?php namespace App; class Aaa {}',
  'src/Bbb.php': '<?php namespace App; class Bbb {}',
  'src/Shop.php': '<?php namespace App; class Shop { function __construct(Aaa $it) {} }',
};
const OLD = new Date('2020-01-01');

/** An app whose graph has been saved. */
async function compiledApp() {
  const [folder, home] = [tempFolder(APP), tempFolder()];
  symlinkSync(join(folder, 'one.yaml'), join(folder, 'config/linked.yaml'));
  utimesSync(join(folder, 'src/Shop.php'), OLD, OLD);
  // A graph is not saved while its files are so new that a change might go unnoticed.
  await setTimeout(statSync(folder).ctimeMs % 1000 === 0 ? 2100 : 100);
  const graph = (cache = home, ...flags: string[]) =>
    runCli(['graph', folder, ...flags], { env: { XDG_CACHE_HOME: cache } });
  const cacheFiles = () => readdirSync(join(home, 'di-explorer')).map((name) => join(home, 'di-explorer', name));
  return { folder, home, graph, cacheFiles, first: await graph() };
}

test('an unchanged project gives its saved graph, which is for one set of options', async () => {
  const { graph, home, cacheFiles, first } = await compiledApp();
  const written = () => cacheFiles().map((path) => statSync(path).ino);
  const before = written();
  expect(await graph()).toEqual(first);
  // A second compile would have saved its graph in a new file.
  expect(written()).toEqual(before);
  expect(JSON.parse((await graph(home, '--env', 'prod')).stdout).project.environment).toBe('prod');
});

test.each<[string, (folder: string) => void]>([
  [
    'an edit that keeps the size and the time of a file',
    (folder) => {
      writeFiles(folder, { 'src/Shop.php': APP['src/Shop.php'].replace('Aaa', 'Bbb') });
      utimesSync(join(folder, 'src/Shop.php'), OLD, OLD);
    },
  ],
  ['a new class', (folder) => writeFiles(folder, { 'src/New/It.php': '<?php namespace App\\New; class It {}' })],
  ['a deleted class', (folder) => rmSync(join(folder, 'src/Bbb.php'))],
  ['an import that appears', (folder) => writeFiles(folder, { 'extra/local.yaml': 'parameters: { local: 1 }' })],
  ['a new package config', (folder) => writeFiles(folder, { 'config/packages/a.yaml': 'parameters: { a: 1 }' })],
  [
    'a link to another file',
    (folder) => {
      rmSync(join(folder, 'config/linked.yaml'));
      symlinkSync(join(folder, 'two.yaml'), join(folder, 'config/linked.yaml'));
    },
  ],
])('%s gives the graph that an empty cache gives', async (_, change) => {
  const { folder, graph, first } = await compiledApp();
  change(folder);
  const after = await graph();
  expect(after).not.toEqual(first);
  expect(after).toEqual(await graph(tempFolder()));
});

test('a damaged or unwritable cache changes nothing', async () => {
  const { graph, cacheFiles, first } = await compiledApp();
  for (const path of cacheFiles()) writeFileSync(path, 'damage', { flag: 'a' });
  expect(await graph()).toEqual(first);
  for (const path of cacheFiles()) {
    rmSync(path);
    mkdirSync(path);
  }
  expect(await graph()).toEqual(first);
});
