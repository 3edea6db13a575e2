// Regenerates docs/images from the examples: `npm run screenshots`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import UPNG from 'upng-js';
import { ensureChromium } from './support/chromium.mjs';

const ROOT = new URL('../', import.meta.url);
const IMAGES = new URL('docs/images/', ROOT);

/** A view, and the size of the window. Without `whole`, the picture leaves out the top bar and the sidebar. */
const PICTURES = {
  explorer: { view: 'project=shop', width: 1440, height: 900, whole: true },
  board: { view: 'project=shop&lens=board', width: 1500, height: 760 },
  map: { view: 'project=shop&lens=map', width: 1440, height: 900 },
  chains: { view: 'project=shop&lens=decoration', height: 760 },
  'what-if': { view: 'project=shop&lens=decoration&focus=pricing&insert=pricing&gap=4', height: 740 },
  methods: { view: 'project=shop&lens=decoration&focus=pricing', height: 1300, region: 'Methods' },
  events: { view: 'project=shop&lens=events&name=order.placed&insert=listener&gap=1', width: 1440, height: 820 },
  bypass: { view: 'project=shop&lens=decoration&focus=App\\Mailer\\Mailer&select=report', width: 1500, height: 820 },
  inheritance: { view: 'project=shop&lens=inheritance&select=notifier.refund', height: 880 },
  aliases: { view: 'project=shop&lens=aliases&select=price_calculator', width: 1440, height: 560 },
  overwritten: { view: 'project=shop&lens=dependencies&select=mailer.transport', height: 1000, only: 'Inspector' },
  cycles: { view: 'project=broken&lens=dependencies&show=cycles&focus=orders', height: 640 },
};

/** A palette makes the file about a third of the size, and the page has few colours. */
function withPalette(png) {
  const image = UPNG.decode(png);
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 256));
}

async function takePicture(browser, url, { view, width = 1320, height, whole, only, region }) {
  const page = await browser.newPage({ viewport: { width, height }, colorScheme: 'light', reducedMotion: 'reduce' });
  await page.goto(`${url}#${view}`);
  await page.getByRole('main').getByRole('heading').first().waitFor();
  // The banner's command holds a path of this machine.
  const dismiss = page.getByRole('button', { name: 'Dismiss' });
  if (await dismiss.isVisible()) await dismiss.click();
  await page.mouse.move(0, 0);
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
  // Long lists follow a frame after the answer.
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const pane = only ? page.getByRole('complementary', { name: only }) : page.getByRole('main');
  const { x, y } = whole ? { x: 0, y: 0 } : await pane.boundingBox();
  const png = await (region
    ? page.getByRole('region', { name: region }).screenshot()
    : page.screenshot({ clip: { x, y, width: width - x, height: height - y } }));
  await page.close();
  return withPalette(png);
}

const browser = await chromium.launch({ executablePath: ensureChromium() });
const server = spawn(process.execPath, ['apps/server/dist/main.js', 'examples', '--port', '0', '--no-open'], {
  cwd: fileURLToPath(ROOT),
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const [url] = await once(createInterface(server.stdout), 'line', { signal: AbortSignal.timeout(60_000) });
  mkdirSync(IMAGES, { recursive: true });
  for (const [name, picture] of Object.entries(PICTURES)) {
    const png = await takePicture(browser, url, picture);
    writeFileSync(new URL(`${name}.png`, IMAGES), png);
    console.log(`docs/images/${name}.png  ${Math.round(png.length / 1024)} kB`);
  }
} finally {
  server.kill();
  await browser.close();
}
