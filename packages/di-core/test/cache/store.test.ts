import { chmodSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cacheFolder } from '../../src/cache/cache-folder.ts';
import { DiskStore } from '../../src/cache/disk-store.ts';
import { MemoryStore } from '../../src/cache/memory-store.ts';
import { compilePath, withFolder } from '../support/projects.ts';

function withDisk(use) {
  withFolder({}, (parent) => {
    const folder = join(parent, 'cache');
    const open = (options = {}) => new DiskStore({ folder, name: 'app', version: '1', ...options });
    const saved = (entries, options = {}) => {
      const store = open(options);
      store.setMany(Object.entries(entries));
      store.save();
    };
    use({ folder, open, saved, paths: () => readdirSync(folder).map((name) => join(folder, name)) });
  });
}

describe('a store', () => {
  it('gets with a default, sets, deletes and clears, also several at once', () => {
    const store = new MemoryStore();
    store.set('__proto__', null);
    store.setMany([
      ['a', [1]],
      ['b', false],
      ['c', 3],
    ]);
    expect([store.get('__proto__', 'none'), store.get('b', 'none'), store.get('x', 'none')]).toEqual([
      null,
      false,
      'none',
    ]);
    expect([store.delete('b'), store.delete('b'), store.has('b'), store.has('a')]).toEqual([true, false, false, true]);
    store.deleteMany(['c']);
    expect([...store.getMany(['a', 'c'], 0)]).toEqual([
      ['a', [1]],
      ['c', 0],
    ]);
    store.clear();
    expect(store.has('a')).toBe(false);
  });

  it('stays within its size, and drops first what the last round did not use', () => {
    const store = new MemoryStore(100);
    const value = 'x'.repeat(27);
    store.setMany(['a', 'b', 'c'].map((key) => [key, value]));
    store.sweep();
    store.get('a', '');
    store.set('d', value);
    store.set('huge', value.repeat(4));
    expect(['a', 'b', 'c', 'd', 'huge'].filter((key) => store.has(key))).toEqual(['a', 'd']);
  });

  it('does not pile up the old versions of a file', () => {
    const store = new MemoryStore();
    const keys = Array.from({ length: 100 }, (_, edit) => `version ${edit}`);
    for (const key of keys) {
      store.set(key, 'x'.repeat(200_000));
      store.sweep();
    }
    expect(keys.filter((key) => store.has(key))).toEqual(keys.slice(-6));
  });
});

describe('a store on disk', () => {
  it('keeps entries for the same name and version only', () => {
    withDisk(({ open, saved }) => {
      saved({ 'a\nkey': { text: 'two\nlines é' } });
      expect(open().get('a\nkey', null)).toEqual({ text: 'two\nlines é' });
      expect([open({ version: '2' }).has('a\nkey'), open({ name: 'other' }).has('a\nkey')]).toEqual([false, false]);
      const store = open();
      store.clear();
      store.save();
      expect(open().has('a\nkey')).toBe(false);
    });
  });

  it.each([
    ['empty', () => ''],
    ['cut off', (text) => text.slice(0, -1)],
    ['changed but still JSON', (text) => text.replace(/111$/, '112')],
    ['something else', () => '{}\n\0\xff'],
  ])('starts anew from a file that is %s', (_, damage) => {
    withDisk(({ open, saved, paths }) => {
      saved({ a: 111 });
      writeFileSync(paths()[0], damage(readFileSync(paths()[0], 'utf8')));
      expect(open().has('a')).toBe(false);
      saved({ a: 5 });
      expect(open().get('a', 0)).toBe(5);
    });
  });

  it('works in memory where nothing can be written', () => {
    withFolder({ file: '' }, (parent) => {
      const store = new DiskStore({ folder: join(parent, 'file', 'cache'), name: 'app', version: '1' });
      store.set('a', 1);
      store.save();
      expect(store.get('a', 0)).toBe(1);
    });
  });

  it.skipIf(process.platform === 'win32')('is private, and trusts no folder that others can write to', () => {
    withDisk(({ folder, open, saved, paths }) => {
      saved({ a: 1 });
      expect([folder, ...paths()].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
      chmodSync(folder, 0o777);
      expect(open().has('a')).toBe(false);
    });
  });

  it('holds the whole of one writer where two overlap', () => {
    withDisk(({ open, paths }) => {
      const [first, second] = [open(), open()];
      first.set('a', 1);
      second.set('b', 2);
      first.save();
      second.save();
      expect([open().has('a'), open().get('b', 0), paths().length]).toEqual([false, 2, 1]);
    });
  });

  it('removes the oldest stores from a full folder', () => {
    withDisk(({ open, saved, paths }) => {
      const value = 'x'.repeat(1000);
      saved({ value }, { name: 'old' });
      utimesSync(paths()[0], 1, 1);
      for (const name of ['b', 'c']) saved({ value }, { name, maxFolderBytes: 2500 });
      expect(['old', 'b', 'c'].map((name) => open({ name }).has('value'))).toEqual([false, true, true]);
    });
  });

  it('lives under XDG_CACHE_HOME, unless that is relative', () => {
    const home = import.meta.dirname;
    expect(cacheFolder({ XDG_CACHE_HOME: home })).toBe(join(home, 'di-explorer'));
    expect(cacheFolder({ XDG_CACHE_HOME: 'relative' }, 'linux')).toMatch(/\.cache.di-explorer$/);
  });
});

describe('a compile with a cache', () => {
  const CASES = join(import.meta.dirname, '../../test/cases');
  const cases = readdirSync(CASES).flatMap((group) =>
    readdirSync(join(CASES, group)).map((name) => join(CASES, group, name)),
  );

  it('gives the same graph from the disk as with no cache, for every case', () => {
    withDisk(({ open }) => {
      const cold = open();
      const graphs = cases.map((path) => compilePath(path));
      expect(cases.map((path) => compilePath(path, { cache: cold }))).toEqual(graphs);
      cold.save();
      const warm = open();
      warm.set = (key) => expect.fail(`${key} was parsed again`);
      expect(cases.map((path) => compilePath(path, { cache: warm }))).toEqual(graphs);
    });
  });

  it('sees a change that keeps the size and the time of a file', () => {
    const files = { 'config/services.yaml': '' };
    withFolder(files, (folder) => {
      const [cache, path] = [new MemoryStore(), join(folder, 'config/services.yaml')];
      for (const value of [1, 2]) {
        writeFileSync(path, `parameters: { a: ${value} }`);
        utimesSync(path, 1, 1);
        expect(compilePath(folder, { cache }).parameters.at(-1).value).toBe(value);
      }
    });
  });
});
