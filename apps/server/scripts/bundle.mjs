import { createBundler } from './bundler.mjs';

const bundler = await createBundler();
await bundler.rebuild();
await bundler.dispose();
