import { expect, it } from 'vitest';
import { ClassIndex } from '../../src/classes/class-index.ts';
import { createPhpReader } from '../../src/classes/php/php-reader.ts';
import { canBeProxied } from '../../src/compiler/lazy-proxies.ts';
import { ProjectFiles } from '../../src/files/project-files.ts';
import { Builder } from '../../src/model/builder.ts';
import { parseVersion } from '../../src/model/version.ts';
import { withFolder } from '../support/projects.ts';

const FILES = {
  'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
  'src/Open.php': '<?php namespace App; class Open {}',
  'src/Sealed.php': '<?php namespace App; final class Sealed {}',
};

it.each([
  ['App\\Open', '7.2', 'yes'],
  ['App\\Sealed', '7.2', 'no'],
  ['App\\Sealed', '8.0', 'yes'],
  ['App\\Open', '5.4', 'unknown'],
  ['Vendor\\Unread', '7.2', 'unknown'],
])('whether %s can be proxied on Symfony %s: %s', (className, version, answer) => {
  withFolder(FILES, (folder) => {
    const classes = new ClassIndex(createPhpReader(new ProjectFiles(folder, () => {}), () => {}));
    const settings = { environment: 'dev', isWhole: false, dialect: {}, version: parseVersion(version) };
    expect(canBeProxied({ builder: new Builder(), classes, settings }, className).answer).toBe(answer);
  });
});
