// exports.json lists what releases have exported. Names are added to it, and never taken out.
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import rootManifest from '../../../../package.json' with { type: 'json' };
import manifest from '../../package.json' with { type: 'json' };
import * as browser from '../../src/runtime/public.ts';
import { exportedNames } from './exported-names.mjs';
import released from './exports.json' with { type: 'json' };

describe.each(Object.entries(released))('the entry "%s"', (entry, { values, types, members }) => {
  const source = fileURLToPath(new URL(`../../${manifest.exports[entry]['di-explorer-source']}`, import.meta.url));

  test('is an entry of the main package too', () => {
    expect(rootManifest.exports).toHaveProperty([entry]);
  });

  test('has every released function, class and constant', async () => {
    const exported = await import(source);
    expect(values.filter((name) => exported[name] === undefined)).toEqual([]);
  });

  test('has every released member of its classes', async () => {
    const exported = await import(source);
    const has = (type, member) => (member.startsWith('static ') ? member.slice(7) in type : member in type.prototype);
    const missing = Object.entries(members).flatMap(([name, all]) =>
      all.filter((member) => !has(exported[name], member)).map((member) => `${name}: ${member}`),
    );
    expect(missing).toEqual([]);
  });

  test('has every released type', () => {
    const exported = exportedNames(source);
    expect(types.filter((name) => !exported.includes(name))).toEqual([]);
  });
});

test('a browser gets every export that was released for it', () => {
  expect(Object.keys(browser)).toEqual(expect.arrayContaining(released['.'].browser));
});
