// `npm run dev [-- PATH…]`: the page with hot reload, before a server that restarts when its own or the core's code changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { createBundler, DIST } from '../apps/server/scripts/bundler.mjs';

let stopServer;
/** Chosen at the first start and then kept, since the page's proxy points at it. */
let port = '0';
let restarts = Promise.resolve();

async function restartServer() {
  await stopServer?.();
  const args = [join(DIST, 'start.js'), ...process.argv.slice(2), '--no-open', '--port', port];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  stopServer = () => {
    server.kill();
    return exited;
  };
  if (port !== '0') return;
  const [url] = await Promise.race([once(createInterface(server.stdout), 'line'), exited]);
  if (typeof url !== 'string') process.exit(1);
  ({ port } = new URL(url));
  await startPage(url);
}

async function startPage(target) {
  const page = await createServer({
    root: fileURLToPath(new URL('../apps/web', import.meta.url)),
    // The server compares `Origin` with `Host`, so the proxy must change neither.
    server: { proxy: { '/api': { target, changeOrigin: false } } },
  });
  (await page.listen()).printUrls();
}

process.on('exit', () => stopServer?.());
const bundler = await createBundler(() => {
  restarts = restarts.then(restartServer);
});
await bundler.watch();
