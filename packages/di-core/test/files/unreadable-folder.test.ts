import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Disk } from '../../src/files/disk.ts';
import { compilePath, problemsOf, withFolder } from '../support/projects.ts';

/** Permissions do not stop root, as whom CI runs. */
class LockedDisk extends Disk {
  override list(folder: string) {
    if (folder.endsWith(join('src', 'Secret'))) throw Object.assign(new Error('denied'), { code: 'EACCES' });
    return super.list(folder);
  }
}

it('reports a folder that cannot be read, and reads the rest', () => {
  const files = {
    'config/services.yaml': 'services:\n  App\\: { resource: ../src/ }',
    'src/Open.php': '<?php namespace App; class Open {}',
    'src/Secret/Hidden.php': '<?php namespace App\\Secret; class Hidden {}',
  };
  const graph = withFolder(files, (folder) => compilePath(folder, { fileSystem: new LockedDisk() }));
  expect([graph.nodes.map(({ id }) => id), problemsOf(graph)]).toEqual([
    ['App\\Open'],
    ['error unreadable-file src/Secret:1'],
  ]);
});
