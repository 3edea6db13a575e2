// Times the built page in Chromium. Arguments choose parts: dump, large, save.
// `app-save` needs PHP and Debian's Symfony, so it runs only when it is named.
// With WORK=Board, say, only the rows whose name holds that word run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { ensureChromium } from '../../e2e/support/chromium.mjs';
import { generateApp } from '../compile/generate-app.mjs';
import { compete, runSymfony } from '../compile/processes.mjs';
import { generateContainer } from './generate-container.mjs';
import { installProbe } from './probe.mjs';
import {
  editingBoard,
  filtering,
  firstView,
  openingEvents,
  saving,
  savingPriority,
  searchKeystroke,
  selecting,
} from './scenarios.mjs';

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const wanted = (part) => process.argv.length === 2 || process.argv.includes(part);

const DUMP = inRepository('../shared/real/dump-shopware');
const BROWSING = [
  ['First view', firstView, 1000],
  ['A keystroke in the search', searchKeystroke, 50],
  ['Selecting', selecting, 100],
  ['Filtering', filtering, 100],
  ['The Board: growing to 100 cards, selecting, moving, undoing', editingBoard, 100],
  ['Opening an event', openingEvents, 100],
];

const folder = mkdtempSync(join(tmpdir(), 'di-explorer-bench-'));
const browser = await chromium.launch({ executablePath: ensureChromium(), args: ['--disable-gpu', '--disable-quic'] });

function printRow(input, work, samples, target) {
  const sorted = samples.toSorted((a, b) => a - b);
  const [median, most, worst] = [0.5, 0.9, 1].map((share) => Math.round(sorted[Math.ceil(share * sorted.length) - 1]));
  const verdict = worst <= target ? 'met' : most <= target ? 'met by 9 in 10' : 'MISSED';
  console.log(`| ${input} | ${work} | ${samples.length} | ${median} | ${most} | ${worst} | ${target}: ${verdict} |`);
}

async function measure(input, path, works) {
  const server = spawn(process.execPath, [inRepository('apps/server/dist/main.js'), path, '--port', '0', '--no-open'], {
    env: { ...process.env, XDG_CACHE_HOME: join(folder, 'cache') },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    const [url] = await once(createInterface(server.stdout), 'line', { signal: AbortSignal.timeout(60_000) });
    await page.addInitScript(installProbe);
    for (const [work, scenario, target] of works)
      if (work.includes(process.env.WORK ?? '')) printRow(input, work, await scenario(page, url, path), target);
  } finally {
    await page.close();
    server.kill();
  }
}

try {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()} without a GPU, 1440 × 900\n`);
  console.log('| Input | Work | Samples | Median, ms | 9 in 10, ms | Worst, ms | Target, ms |');
  console.log('|---|---|---|---|---|---|---|');
  if (wanted('dump') && existsSync(DUMP)) await measure('Shopware’s dump', DUMP, BROWSING);
  if (wanted('large')) {
    generateContainer(join(folder, 'large'), 20_000);
    await measure('20,000 services', join(folder, 'large'), BROWSING);
  }
  if (wanted('save')) {
    cpSync(inRepository('examples/shop'), join(folder, 'shop'), { recursive: true });
    await measure('examples/shop', join(folder, 'shop'), [['Saving a file, to the repainted page', saving, 300]]);
  }
  if (process.argv.includes('app-save')) {
    const app = join(folder, 'app');
    generateApp(app, 2000);
    const { symfony } = compete(5, { symfony: () => runSymfony('compile', app, 2000) });
    const work = `Saving a priority, to the repainted page (0.3 × Symfony's ${Math.round(symfony.seconds * 1000)} ms)`;
    await measure('2,000 classes', app, [[work, savingPriority, Math.round(symfony.seconds * 300)]]);
  }
  if (wanted('dump') && !existsSync(DUMP)) console.log(`\nShopware’s dump was left out: ${DUMP} does not exist.`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
