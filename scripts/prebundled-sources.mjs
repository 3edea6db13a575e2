import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const SOURCE_IMPORT = /(?<=from ')(?:\.\.\/)+src\/[^']+\.ts(?=')/g;

/**
 * A Vitest plugin that lets Node run a package's sources as a bundle. Vitest would transform each of their modules, and
 * put a getter in front of every import. Watch mode is left alone, since it needs to know who imports what.
 * @param {string} root The folder that has `src` and `test`.
 */
export function prebundledSources(root) {
  let isWatching;
  let bundling;
  const cache = join(root, 'node_modules/.cache');
  return {
    name: 'prebundled-sources',
    enforce: 'pre',
    configureVitest({ vitest }) {
      isWatching = vitest.config.watch;
    },
    async resolveId(specifier, importer) {
      if (isWatching || !importer || !specifier.match(/^(?:\.\.\/)+src\//)) return;
      if (!bundling) {
        mkdirSync(cache, { recursive: true });
        const outdir = mkdtempSync(join(cache, 'sources-'));
        process.once('exit', () => rmSync(outdir, { recursive: true, force: true }));
        bundling = bundleSources(root, outdir);
      }
      return (await bundling).get(resolve(dirname(importer), specifier));
    },
  };
}

/** Gives the bundled file of each module that a test imports. They share their chunks, so no module is there twice. */
async function bundleSources(root, outdir) {
  const source = join(root, 'src');
  const imported = filesIn(join(root, 'test'), /\.ts$/).flatMap((file) =>
    (readFileSync(file, 'utf8').match(SOURCE_IMPORT) ?? []).map((specifier) => resolve(dirname(file), specifier)),
  );
  const entries = [...new Set(imported)]
    .filter((file) => file.startsWith(source) && existsSync(file))
    .map((file) => ({ in: file, out: relative(source, file).slice(0, -'.ts'.length).replace(/[\\/]/g, '.') }));
  // As in the build, the output is flat and a worker keeps its name.
  const workers = filesIn(source, /\.worker\.ts$/).map((file) => ({ in: file, out: basename(file, '.ts') }));
  await build({
    entryPoints: [
      ...entries,
      ...workers,
      ...filesIn(source, /\.php$/).map((file) => ({ in: file, out: basename(file, '.php') })),
    ],
    loader: { '.php': 'copy' },
    outdir,
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    sourcemap: true,
    sourcesContent: false,
    logLevel: 'error',
  });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  return new Map(entries.map((entry) => [entry.in, join(outdir, `${entry.out}.js`)]));
}

function filesIn(folder, pattern) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
}
