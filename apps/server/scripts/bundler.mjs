import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import { licenceNotices } from '../../../scripts/licence-notices.mjs';

const server = fileURLToPath(new URL('..', import.meta.url));
export const DIST = join(server, 'dist');

/** Each `*.worker.ts` runs in a thread or process of its own, so it needs a file of its own. */
const workers = [join(server, 'src'), join(server, '../../packages/di-core/src')].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.worker.ts'))
    .map((file) => join(folder, file)),
);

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
    onBuilt?.();
  };
  return context({
    absWorkingDir: server,
    // The output is flat, so `new URL('./name.worker.js', import.meta.url)` holds in every chunk.
    entryPoints: [join(server, 'src/main.ts'), join(server, 'src/start.ts'), ...workers].map((file) => ({
      in: file,
      out: basename(file, '.ts'),
    })),
    outdir: DIST,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    conditions: ['di-explorer-source'],
    // Native code cannot be bundled. The root package depends on these.
    external: ['oxc-parser', 'oxc-resolver'],
    // Bundled CommonJS libraries call require() for Node's own modules.
    banner: {
      js: "import { createRequire as $createRequire } from 'node:module'; const require = $createRequire(import.meta.url);",
    },
    metafile: true,
    logLevel: 'warning',
    plugins: [{ name: 'finish', setup: (build) => build.onEnd(finish) }],
  });
}
