// exports.json lists what releases have exported. Names are added to it, and never taken out.
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import rootManifest from '../../../../package.json' with { type: 'json' };
import manifest from '../../package.json' with { type: 'json' };
import * as graph from '../../src/graph/index.ts';
import * as main from '../../src/index.ts';
import * as projects from '../../src/projects/index.ts';
import * as runtime from '../../src/runtime/index.ts';
import * as browser from '../../src/runtime/public.ts';
import { exportedNames } from './exported-names.mjs';
import released from './exports.json' with { type: 'json' };

/** By the path that the manifest gives. */
const MODULES = {
  './src/index.ts': main,
  './src/graph/index.ts': graph,
  './src/projects/index.ts': projects,
  './src/runtime/index.ts': runtime,
};

describe.each(Object.entries(released))('the entry "%s"', (entry, { values, types, members }) => {
  const path = manifest.exports[entry]['di-explorer-source'];
  const source = fileURLToPath(new URL(`../../${path}`, import.meta.url));
  const exported = MODULES[path];

  test('is an entry of the main package too', () => {
    expect(rootManifest.exports).toHaveProperty([entry]);
  });

  test('has every released function, class and constant', () => {
    expect(values.filter((name) => exported[name] === undefined)).toEqual([]);
  });

  test('has every released member of its classes', () => {
    const has = (type, member) => (member.startsWith('static ') ? member.slice(7) in type : member in type.prototype);
    const missing = Object.entries(members).flatMap(([name, all]) =>
      all.filter((member) => !has(exported[name], member)).map((member) => `${name}: ${member}`),
    );
    expect(missing).toEqual([]);
  });

  test('has every released type', () => {
    const names = exportedNames(source);
    expect(types.filter((name) => !names.includes(name))).toEqual([]);
  });
});

test('a browser gets every export that was released for it', () => {
  expect(Object.keys(browser)).toEqual(expect.arrayContaining(released['.'].browser));
});
