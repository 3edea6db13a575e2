import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import { lazyPackages } from '../../../packages/di-core/scripts/lazy-packages.mjs';
import { licenceNotices } from '../../../scripts/licence-notices.mjs';

const server = fileURLToPath(new URL('..', import.meta.url));
export const DIST = join(server, 'dist');

/** Each `*.worker.ts` runs in a thread or process of its own, so it needs a file of its own. */
const workers = [join(server, 'src'), join(server, '../../packages/di-core/src')].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.worker.ts'))
    .map((file) => join(folder, file)),
);

/** Large libraries that few commands need. Each gets a file of its own, which the others never read. */
const LARGE_LIBRARIES = ['fastify', '@fastify/compress', 'zod', '@dagrejs/dagre'];
/** The same, but imported by code that every command loads. Few projects have a file that needs them. */
const LAZY_LIBRARIES = ['php-parser', 'yaml', 'saxes', '@humanwhocodes/momoa', 'fflate'];
const libraryFile = (name) => `library-${name.replace('@', '').replace('/', '-')}`;

const ENTRIES = [
  { in: 'src/bundle.ts', out: 'cli' },
  ...['src/main.ts', 'src/start.ts', 'src/save-bytecode.ts', ...workers].map((file) => ({
    in: file,
    out: basename(file, '.ts'),
  })),
  ...[...LARGE_LIBRARIES, ...LAZY_LIBRARIES].map((name) => ({ in: name, out: libraryFile(name) })),
];

function splitOffLibraries(build) {
  build.onResolve({ filter: new RegExp(`^(${LARGE_LIBRARIES.join('|')})$`) }, ({ path, kind }) =>
    kind === 'entry-point' ? undefined : { path: `./${libraryFile(path)}.js`, external: true },
  );
}

/** ASCII is loaded without decoding. esbuild escapes all but comments, regular expressions and tagged templates. */
function escapeToAscii(path) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\x80-\uffff]/g, escaped));
}

/**
 * Bundles the command line, the core's source and their libraries into an emptied dist/.
 * @param {() => void} [onBuilt] Called after each build that succeeds.
 * @returns {Promise<import('esbuild').BuildContext>}
 */
export function createBundler(onBuilt) {
  rmSync(DIST, { recursive: true, force: true });
  const finish = ({ metafile }) => {
    if (!metafile) return;
    const inputs = Object.keys(metafile.inputs).map((file) => join(server, file));
    writeFileSync(join(DIST, 'THIRD-PARTY-LICENSES.txt'), licenceNotices(inputs));
    writeFileSync(join(DIST, 'package.json'), '{ "type": "commonjs" }\n');
    copyFileSync(join(server, '../../packages/di-core/src/kernel/probe.php'), join(DIST, 'probe.php'));
    escapeToAscii(join(DIST, 'cli.js'));
    onBuilt?.();
  };
  return context({
    absWorkingDir: server,
    entryPoints: ENTRIES,
    // The output is flat, so `new URL('./name.worker.js', import.meta.url)` holds in every file.
    outdir: DIST,
    bundle: true,
    // Node 20 can load saved bytecode for a script, and not for a module.
    format: 'cjs',
    platform: 'node',
    target: 'node20.19',
    conditions: ['di-explorer-source'],
    // Native code and module loaders cannot be bundled. The root package depends on these.
    external: ['oxc-parser', 'oxc-resolver', 'tsx'],
    define: { 'import.meta.url': '$moduleUrl' },
    banner: { js: "'use strict'; const $moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
    metafile: true,
    logLevel: 'warning',
    plugins: [
      { name: 'split-off-libraries', setup: splitOffLibraries },
      lazyPackages(LAZY_LIBRARIES, (name) => `./${libraryFile(name)}.js`),
      lazyPackages(['node:child_process', 'node:readline']),
      { name: 'finish', setup: (build) => build.onEnd(finish) },
    ],
  });
}
