import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * An esbuild plugin that loads these CommonJS packages at their first use rather than with the bundle. Most runs need few
 * of the parsers, which would take longer to load than all the rest.
 * @param {string[]} names
 * @param {(name: string) => string} [locate] What to `require` for a package, from the bundle's folder.
 */
export function lazyPackages(names, locate = (name) => name) {
  return {
    name: 'lazy-packages',
    setup(build) {
      const filter = new RegExp(`^(?:${names.join('|')})$`);
      build.onResolve({ filter }, ({ path, kind }) =>
        kind === 'entry-point' ? undefined : { path, namespace: 'lazy' },
      );
      build.onLoad({ filter, namespace: 'lazy' }, ({ path }) => ({ contents: standInFor(path, locate(path)) }));
    },
  };
}

/** Only functions and classes can be stood in for, so importing any other export fails the build. */
function standInFor(name, location) {
  const exported = Object.entries(require(name)).filter(
    ([key, value]) => typeof value === 'function' && key !== 'default',
  );
  return `
    import { createRequire } from 'node:module';
    let loaded;
    const load = () => (loaded ??= createRequire(import.meta.url)('${location}'));
    const standIn = (real) =>
      new Proxy(function () {}, {
        apply: (_, self, values) => Reflect.apply(real(), self, values),
        construct: (_, values) => Reflect.construct(real(), values),
        get: (_, key) => real()[key],
      });
    export default /* @__PURE__ */ standIn(load);
    ${exported.map(([key]) => `export const ${key} = /* @__PURE__ */ standIn(() => load().${key});`).join('\n')}`;
}
