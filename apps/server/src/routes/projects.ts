import { statSync } from 'node:fs';
import type { OpenRequest, ProjectSummary } from '@di-explorer/core/graph';
import { LIMITS } from '@di-explorer/core/projects';
import { errorCodes, type FastifyInstance } from 'fastify';
import { isOpenableFile } from '../access/file-names.ts';
import type { Roots } from '../access/roots.ts';
import { Refusal, sendError } from '../http/refusal.ts';
import type { Catalog } from '../projects/catalog.ts';
import type { OpenProject } from '../projects/open-project.ts';
import type { Uploads } from '../projects/uploads.ts';
import { locateBrowsable } from './folders.ts';
import { list, object, pathText, replies, text } from './schemas.ts';

interface Options {
  catalog: Catalog;
  uploads: Uploads;
  roots: Roots;
}

const UPLOAD_TYPE = 'application/octet-stream';

const summaries = list(
  object({ id: text, name: text, kind: text, environments: list(text), path: text, root: text, phpCommand: text }, [
    'id',
    'name',
    'kind',
    'environments',
  ]),
);

const openSchema = {
  querystring: object({ name: { ...pathText, maxLength: 200 } }),
  body: { content: { 'application/json': { schema: object({ path: { ...pathText, minLength: 1 } }, ['path']) } } },
  response: replies(summaries),
};

export async function projectRoutes(app: FastifyInstance, { catalog, uploads, roots }: Options): Promise<void> {
  // A form on another site can send plain text without asking first.
  app.removeContentTypeParser('text/plain');
  app.addContentTypeParser(UPLOAD_TYPE, { parseAs: 'buffer', bodyLimit: LIMITS.uploadBytes }, (_request, bytes, done) =>
    done(null, bytes),
  );
  app.setErrorHandler<Refusal>((error, _request, reply) => {
    const tooLarge = new Refusal('too-large', `An upload may have at most ${LIMITS.uploadBytes / 2 ** 20} MB.`);
    sendError(error instanceof errorCodes.FST_ERR_CTP_BODY_TOO_LARGE ? tooLarge : error, reply);
  });

  app.get('/api/projects', { schema: { response: replies(summaries) } }, () => summarise(catalog.projects));

  app.post<{ Querystring: { name?: string }; Body: OpenRequest | Buffer | undefined }>(
    '/api/projects',
    { schema: openSchema },
    async ({ body, query }) => {
      if (body && !Buffer.isBuffer(body)) return summarise(await openPath(body.path));
      if (body && query.name) return summarise(await uploads.open(query.name, body));
      throw new Refusal('bad-request', `Send {"path": …} as JSON, or a file as ${UPLOAD_TYPE} with ?name=.`);
    },
  );

  async function openPath(given: string): Promise<OpenProject[]> {
    const path = locateBrowsable(given, roots);
    const open = catalog.at(given) ?? catalog.at(path);
    if (open) return [open];
    if (!statSync(path).isDirectory() && !isOpenableFile(path)) {
      const hint = 'A di.config.ts is code, and runs only when it is named on the command line.';
      throw new Refusal('nothing-to-read', `"${given}" is not a service file, a debug dump or a snapshot. ${hint}`);
    }
    const found = (await catalog.find(path)).filter((project) => roots.locate(project.path));
    return found.map((project) => catalog.add(project, { readableFolders: roots.paths }));
  }
}

function summarise(projects: OpenProject[]): ProjectSummary[] {
  return projects.map((project) => project.summary);
}
