import { cpSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProjects, readProject } from '@di-explorer/core/projects';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRevision } from '../../src/git/read-revision.ts';
import { findRevision } from '../../src/git/revision.ts';
import { EXAMPLES } from '../run-cli.ts';
import { commitAll, runGit } from '../support/commit.ts';
import { tempFolder } from '../temp-folder.ts';

const CASES = fileURLToPath(new URL('../../../../packages/di-core/test/cases', import.meta.url));

const below = (folder: string) => readdirSync(folder, { recursive: true, withFileTypes: true });
const PROJECTS = [
  join(EXAMPLES, 'shop'),
  ...below(CASES).flatMap(({ name, parentPath }) => (name === 'expected.json' ? parentPath : [])),
].sort();

/** The ways in which a repository may hold one of a project's files or folders. */
const HOLDINGS = {
  ignored(path: string, top: string) {
    writeFileSync(join(top, '.gitignore'), `/${relative(top, path).replace(/[[*?\\]/g, '\\$&')}\n`, { flag: 'a' });
  },
  linked(path: string, top: string) {
    const target = join(top, 'elsewhere', String(readdirSync(join(top, 'elsewhere')).length));
    renameSync(path, target);
    symlinkSync(relative(dirname(path), target), path);
  },
  submodule(path: string, _top: string, isFolder: boolean) {
    if (isFolder) commitAll(path);
  },
};

async function graphOnDisk(path: string) {
  try {
    return (await readProject(findProjects(path)[0])).graph;
  } catch (error) {
    if (error.name !== 'ProjectError') throw error;
    return undefined;
  }
}

test('any committed project equals its HEAD, also once the work tree has lost its tracked files', async () => {
  const holdings = fc.array(fc.tuple(fc.constantFrom(...Object.keys(HOLDINGS)), fc.nat()), { maxLength: 3 });
  const depths = fc.constantFrom('', 'apps/shop');
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...PROJECTS), depths, holdings, async (source, depth, chosen) => {
      const top = tempFolder();
      const project = join(top, depth);
      cpSync(source, project, { recursive: true });
      const entries = below(project).map((entry) => ({
        path: join(entry.parentPath, entry.name),
        isFolder: entry.isDirectory(),
      }));
      mkdirSync(join(top, 'elsewhere'));
      const held: string[] = [];
      for (const [holding, pick] of chosen) {
        const { path, isFolder } = entries[pick % entries.length];
        if (held.some((other) => `${path}/`.startsWith(`${other}/`) || other.startsWith(`${path}/`))) continue;
        held.push(path);
        HOLDINGS[holding](path, top, isFolder);
      }
      commitAll(top);
      const expected = await graphOnDisk(project);
      // A cache is not lent to a revision, and a folder of projects is not compared.
      fc.pre(expected?.project.dump?.file === undefined || chosen.every(([holding]) => holding !== 'ignored'));
      fc.pre(expected !== undefined && findProjects(project).length === 1);
      const atHead = () => readRevision(findRevision('HEAD', project), project, {});
      expect(await atHead()).toEqual(expected);

      for (const line of runGit(top, 'ls-files', '--stage', '-z').split('\0')) {
        if (line.startsWith('1') && !line.startsWith('16') && !/(\.gitignore|\.lock|lock\.json)$/.test(line)) {
          rmSync(join(top, line.split('\t')[1]));
        }
      }
      expect(await atHead()).toEqual(expected);
    }),
    { seed: 15, numRuns: 60 },
  );
});
