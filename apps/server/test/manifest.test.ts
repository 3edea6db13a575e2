import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (file: string) => readFileSync(new URL(`../../../${file}`, import.meta.url), 'utf8');
const root = JSON.parse(read('package.json'));
const core = JSON.parse(read('packages/di-core/package.json'));

test("the root package, which ships the core's files, has the core's version, dependencies and exports", () => {
  expect(root.version).toBe(core.version);
  expect(root.dependencies).toEqual(core.dependencies);
  // The lenses are shared by the page and the commands, and are no part of the published interface.
  const { './views': _, ...published } = core.exports;
  expect(JSON.parse(JSON.stringify(root.exports).replaceAll('./packages/di-core/', './'))).toEqual(published);
});

test('the lock file names no registry, so that it installs from any', () => {
  expect(read('package-lock.json')).not.toMatch(/"resolved": "https?:/);
});
