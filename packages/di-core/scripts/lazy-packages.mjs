import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/**
 * An esbuild plugin that loads these CommonJS packages at their first use rather than with the core. A container that is
 * wired in code never parses a config file, and the parsers would take longer to load than all the rest.
 */
export function lazyPackages(names) {
  return {
    name: 'lazy-packages',
    setup(build) {
      build.onResolve({ filter: new RegExp(`^(?:${names.join('|')})$`) }, ({ path }) => ({ path, namespace: 'lazy' }));
      build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({ contents: standInFor(path) }));
    },
  };
}

/** Only functions and classes can be stood in for, so importing any other export fails the build. */
function standInFor(name) {
  const exported = Object.entries(require(name)).filter(
    ([key, value]) => typeof value === 'function' && key !== 'default',
  );
  return `
    import { createRequire } from 'node:module';
    let loaded;
    const load = () => (loaded ??= createRequire(import.meta.url)('${name}'));
    const standIn = (real) =>
      new Proxy(function () {}, {
        apply: (_, self, values) => Reflect.apply(real(), self, values),
        construct: (_, values) => Reflect.construct(real(), values),
        get: (_, key) => real()[key],
      });
    export default /* @__PURE__ */ standIn(load);
    ${exported.map(([key]) => `export const ${key} = /* @__PURE__ */ standIn(() => load().${key});`).join('\n')}`;
}
