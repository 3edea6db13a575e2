import { ensureChromium } from './chromium.mjs';

export default function provideChromium() {
  process.env.CHROMIUM_PATH = ensureChromium();
}
