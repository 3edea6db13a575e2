import { expect, it } from 'vitest';
import { compileYaml, nodeOf, problemsOf } from '../../../support/projects.ts';

const compile = (database: string, tag = "{ name: auto_alias, format: 'lock.%database%' }") =>
  compileYaml(`parameters: { database: ${database} }
services:
  lock.mysql: { class: MysqlLock }
  lock: { class: FileLock, public: true, tags: [${tag}] }`);

it('makes the service an alias of the id that the format spells, with its own visibility', () => {
  expect(nodeOf(compile('mysql'), 'lock')).toMatchObject({ kind: 'alias', target: 'lock.mysql', public: true });
});

it('keeps the service where there is no such id', () => {
  expect(nodeOf(compile('oracle'), 'lock')).toMatchObject({ kind: 'service', class: 'FileLock' });
});

it('refuses the tag without a format', () => {
  expect(problemsOf(compile('mysql', 'auto_alias'))).toEqual(['error invalid-definition config/services.yaml:4']);
});
