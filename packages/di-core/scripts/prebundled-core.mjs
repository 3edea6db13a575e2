import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, normalize, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const CORE = dirname(import.meta.dirname);
const SOURCE = join(CORE, 'src');
const SOURCE_IMPORT = /(?<=from ')(?:\.\.\/)+src\/[^']+\.ts(?=')/g;

/**
 * A Vitest plugin that lets Node run the core's sources as a bundle. Vitest would transform each of their modules, and
 * put a getter in front of every import. Watch mode is left alone, since it needs to know who imports what.
 */
export function prebundledCore() {
  let isEnabled = false;
  let bundling;
  return {
    name: 'prebundled-core',
    enforce: 'pre',
    configureVitest({ vitest }) {
      isEnabled = !vitest.config.watch;
    },
    async resolveId(specifier, importer) {
      if (!isEnabled || !/^(?:\.\.\/)+src\/|^@di-explorer\/core/.test(specifier)) return;
      const file = normalize((await this.resolve(specifier, importer))?.id ?? '');
      if (!file.startsWith(SOURCE)) return;
      bundling ??= bundleCore(temporaryOutput());
      return (await bundling).get(file);
    },
  };
}

/** Vitest leaves `node_modules` to Node. The builder tells its own stack frames by `di-core/dist`. */
function temporaryOutput() {
  const cache = join(CORE, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'bundle-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return join(folder, 'di-core/dist');
}

/** Gives the bundled file of each module that a test imports. They share their chunks, so no module is there twice. */
async function bundleCore(outdir) {
  const entries = modulesThatTestsImport().map((file) => ({
    in: file,
    out: relative(SOURCE, file).slice(0, -'.ts'.length).replace(/[\\/]/g, '.'),
  }));
  // As in the build, the output is flat and a worker keeps its name.
  const workers = filesIn(SOURCE, '.worker.ts').map((file) => ({ in: file, out: basename(file, '.ts') }));
  await build({
    entryPoints: [...entries, ...workers],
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
  copyFileSync(join(SOURCE, 'kernel/probe.php'), join(outdir, 'probe.php'));
  return new Map(entries.map((entry) => [entry.in, join(outdir, `${entry.out}.js`)]));
}

function modulesThatTestsImport() {
  const imported = filesIn(join(CORE, 'test'), '.ts').flatMap((file) =>
    (readFileSync(file, 'utf8').match(SOURCE_IMPORT) ?? []).map((specifier) => resolve(dirname(file), specifier)),
  );
  return [...new Set(imported)].filter((file) => file.startsWith(SOURCE) && existsSync(file));
}

function filesIn(folder, ending) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
}
