// These need Debian's PHP and Symfony, so they run as `npm run test:kernel` and not in `npm test`.
import { defineConfig } from '@playwright/test';
import config from '../playwright.config.ts';

export default defineConfig({ ...config, testDir: '.', globalSetup: '../support/provide-chromium.ts' });
