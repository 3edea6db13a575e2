import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** The headless shell comes first: it opens a page without also loading a browser's own interface. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const DEBIAN_PACKAGE = 'apt-get update && apt-get install --yes --no-install-recommends chromium-headless-shell';
const PLAYWRIGHT_DOWNLOAD = 'npx playwright install chromium';

/**
 * The path of a Chromium: CHROMIUM_PATH, one on the PATH, or Playwright's own. Installs one where there is none.
 * @returns {string}
 */
export function ensureChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is "${setting}", which does not exist.`);
  return setting || findChromium() || installChromium();
}

function findChromium() {
  return [...NAMES.flatMap(placesOnPath), chromium.executablePath()].find((path) => existsSync(path));
}

function installChromium() {
  const hasApt = process.getuid?.() === 0 && placesOnPath('apt-get').some((path) => existsSync(path));
  const command = hasApt ? DEBIAN_PACKAGE : PLAYWRIGHT_DOWNLOAD;
  console.error(`The browser tests need Chromium. Running: ${command}`);
  spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  const path = findChromium();
  if (path) return path;
  throw new Error(`Chromium could not be installed. Set CHROMIUM_PATH to one, or run:\n\n    ${command}\n`);
}

function placesOnPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
}
