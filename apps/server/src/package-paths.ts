import { fileURLToPath } from 'node:url';

/** This module lies directly in `apps/server/src`, and its bundled code directly in `apps/server/dist`. */
const inPackage = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** The built page: `index.html` and `assets/`. */
export const PAGE_FOLDER = inPackage('apps/web/dist');
export const EXAMPLES_FOLDER = inPackage('examples');
export const COMPILE_WORKER = inPackage('apps/server/dist/compile.worker.js');
export const BUNDLE = inPackage('apps/server/dist/cli.js');
/** Only the build reads it, so it is not published. */
export const TRAINING_APP = inPackage('apps/server/scripts/training-app');
