import { findProjects } from '@di-explorer/core/projects';
import { audienceFor } from '../../apps/server/src/access/audience.ts';
import { buildApp } from '../../apps/server/src/app.ts';
import { listen, pageUrl } from '../../apps/server/src/http/listen.ts';
import { PAGE_FOLDER } from '../../apps/server/src/package-paths.ts';
import { Catalog } from '../../apps/server/src/projects/catalog.ts';
import { Uploads } from '../../apps/server/src/projects/uploads.ts';
import { TEST_ENV } from '../../apps/server/test/run-cli.ts';

const HOST = '127.0.0.1';
const PORTS_TO_TRY = 100;

process.env.XDG_CACHE_HOME = TEST_ENV.XDG_CACHE_HOME;

/** The next server takes the same port if it can, so that the browser finds the page's script in its caches. */
let port = 0;

/** What `di-explorer FOLDER` serves from `currentFolder`, without the cost of loading the server again. */
export async function serveInProcess(folder: string, currentFolder: string) {
  const catalog = new Catalog();
  for (const project of findProjects(folder, { mayRunCode: true })) catalog.add(project);
  const app = await buildApp({
    catalog,
    uploads: new Uploads(catalog),
    audience: audienceFor(HOST),
    pageFolder: PAGE_FOLDER,
    currentFolder,
    namedPaths: [folder],
  });
  port = await listen(app, HOST, port, PORTS_TO_TRY);
  return { url: pageUrl(HOST, port), stop: () => app.close() };
}
