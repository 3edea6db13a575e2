import { join } from 'node:path';
import { expect, test } from 'vitest';
import { kernelCommand } from '../../src/graph/index.ts';
import { anchorPaths, splitCommand } from '../../src/kernel/php-command.ts';
import { likelyPhpCommand } from '../../src/projects/index.ts';
import { withFolder } from '../support/projects.ts';

test.each([
  ['docker compose  exec -T php php', ['docker', 'compose', 'exec', '-T', 'php', 'php']],
  [String.raw`"C:\Program Files\php.exe" -d a='b "c"'`, [String.raw`C:\Program Files\php.exe`, '-d', 'a=b "c"']],
  ['php $HOME; *', ['php', '$HOME;', '*']],
  ["php 'open", undefined],
])('the words of %s', (text, words) => {
  expect(splitCommand(text)).toEqual(words);
});

test('a relative path means the file in the folder where it was typed', () => {
  withFolder({ 'bin/php': '', 'stack.yaml': '', php: '', 'app/php.ini': '', 'php.ini': '' }, (here) => {
    expect(anchorPaths(['bin/php', '-f', 'stack.yaml', 'php', 'php.ini'], here, join(here, 'app'))).toEqual([
      join(here, 'bin/php'),
      '-f',
      join(here, 'stack.yaml'),
      'php',
      'php.ini',
    ]);
  });
});

test.each([
  [{}, 'php'],
  [{ 'app/.ddev/config.yaml': '', 'app/compose.yaml': 'services: {php: ~}' }, 'ddev exec php'],
  [{ 'app/.lando.yml': '' }, 'lando php'],
  [{ 'app/compose.yaml': 'services: {cron: {image: "php:8"}, php: {build: .}}' }, 'docker compose exec -T php php'],
  [
    { 'docker-compose.yml': 'services: {db: {image: mysql}, shop: {image: "php:8-fpm"}}' },
    'docker compose exec -T shop php',
  ],
  [{ 'app/compose.yaml': 'services: {database: {image: mysql}, admin: {image: phpmyadmin}}' }, 'php'],
  [{ 'app/compose.yaml': 'services: {"php; reboot": {image: php}}' }, 'php'],
  [{ 'app/compose.yaml': 'services: [' }, 'php'],
])('the PHP to offer for %j', (files, command) => {
  expect(withFolder({ 'app/composer.json': '{}', ...files }, (folder) => likelyPhpCommand(join(folder, 'app')))).toBe(
    command,
  );
});

test('the command to copy quotes what a shell would split or expand', () => {
  const project = { id: 'a', name: 'a', kind: 'symfony', environments: ['dev', 'prod'], phpCommand: 'ddev exec php' };
  expect(kernelCommand({ ...project, path: '/srv/shop' }, 'dev')).toBe('di-explorer /srv/shop --php "ddev exec php"');
  expect(kernelCommand({ ...project, path: "/it's $x" }, 'prod')).toBe(
    String.raw`di-explorer '/it'\''s $x' --php "ddev exec php" --env prod`,
  );
  expect(kernelCommand(project)).toBeUndefined();
});
